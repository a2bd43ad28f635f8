namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code Unreadable = Code.Fatal(
        "AG1001",
        "A file cannot be read",
        "The system refused to open a file or folder that the build needs.",
        "Check that it is readable and that no other program has it locked."
    );

    public static readonly Code BadYaml = Code.Fatal(
        "AG1002",
        "Broken YAML",
        "The file is not well-formed YAML, so none of its definitions can be read.",
        "Indent with spaces, close every bracket, and put quotes around a text that holds ': ' or starts with a sign."
    );

    public static readonly Code UnquotedHash = Code.Fatal(
        "AG1003",
        "An unquoted # starts a comment",
        "YAML drops everything from a # to the end of the line, so a colour or a tag needs quotes.",
        "Put the value in quotes."
    );

    public static readonly Code UnknownKey = Code.Fatal(
        "AG1004",
        "Unknown key",
        "A key that AssetGen does not know would be a setting silently lost.",
        "Correct the key. One of the game's own keys goes under 'set'."
    );

    public static readonly Code BadValue = Code.Fatal(
        "AG1005",
        "A value of the wrong type or out of range",
        "Each key takes one sort of value: a text, a number in a range, a list, a map or one of a few words.",
        "Give the key the sort of value that the message names."
    );

    public static readonly Code BadColor = Code.Fatal(
        "AG1006",
        "Not a colour",
        "A colour is # and three or six hexadecimal digits.",
        "Write it like \"#C21833\", with the quotes."
    );

    public static readonly Code BadIngredient = Code.Fatal(
        "AG1007",
        "Not an ingredient",
        "An ingredient is an item's id, a $resource type or a #tag, with an optional quantity of 1 or more in front.",
        "Write it like Ore_Iron, 3x Ore_Iron, $Wood_Trunk or \"2x #Type=Ore\"."
    );

    public static readonly Code MissingKey = Code.Fatal(
        "AG1008",
        "A required key is missing",
        "The definition cannot be built without this key.",
        "Add the key to the definition, or to 'defaults' for its kind."
    );

    public static readonly Code DefinedTwice = Code.Fatal(
        "AG1009",
        "Defined twice",
        "Two definitions have one id, or a key is given twice. The game ignores case in ids, so one would be lost.",
        "Remove or rename one of the two."
    );

    public static readonly Code BadId = Code.Fatal(
        "AG1010",
        "An id that cannot be a file name",
        "An id becomes a file's name and part of a text key, and the pack must unzip on Windows too.",
        "Use letters, digits and underscores, like Rose_Gold."
    );

    public static readonly Code OverLimit = Code.Fatal(
        "AG1011",
        "Input past a limit",
        "Size, nesting and expansion are limited, far above real use, so that a runaway file cannot take all memory.",
        "Split or simplify the file."
    );

    public static readonly Code GuessedEncoding = Code.Info(
        "AG1012",
        "A file in a legacy code page",
        "A file that is neither UTF-8 nor UTF-16 does not say what its letters are. Windows-1252 is assumed, which "
            + "is right for western European languages only.",
        "If that is the wrong letter, save the file as UTF-8."
    );

    public static readonly Code UnknownEncoding = Code.Fatal(
        "AG1017",
        "A file in an unknown encoding",
        "The file is in a code page such as Windows-1251 or GBK, or is UTF-8 with a stray byte. Guessing would put the "
            + "wrong letters into the pack.",
        "Save the file as UTF-8; in Excel, that is \"CSV UTF-8\"."
    );

    public static readonly Code TextCutShort = Code.Warning(
        "AG1013",
        "A text is cut short by a #",
        "In an unquoted text, a # after a space starts a comment.",
        "Put the whole text in quotes; or, if it is a comment, put a space after the #."
    );

    public static readonly Code BadTemplate = Code.Fatal(
        "AG1014",
        "A template failed",
        "A Scriban template has a syntax error, names something that does not exist, or does not end.",
        "Correct the template at this line."
    );

    public static readonly Code BadSeverity = Code.Warning(
        "AG1015",
        "A severity that has no effect",
        "Under 'diagnostics', the code is unknown, or is one that must stay an error because no sound pack can be "
            + "written past it.",
        "Remove the entry; 'assetgen explain' lists the codes."
    );

    public static readonly Code BadCSharp = Code.Fatal(
        "AG1101",
        "C# that does not compile",
        "The files under definitions/ are compiled together, against .NET and AssetGen alone.",
        "Correct the code at this line."
    );

    public static readonly Code CSharpThrew = Code.Fatal(
        "AG1102",
        "A C# definition threw an exception",
        "A class that implements IPackDefinition could not be created, or its Define method failed.",
        "Correct the code at this line."
    );

    public static readonly Code BadTable = Code.Fatal(
        "AG1201",
        "A table that cannot be read",
        "A CSV or TSV file is named after a kind, and has a header with a column 'id' and a column for each key.",
        "Correct the file at this row."
    );

    public static readonly Code StrayFile = Code.Warning(
        "AG1016",
        "A file that is not read",
        "The file lies in one of the project's folders, but its name is not one that the folder takes.",
        "Rename or move the file."
    );
}
