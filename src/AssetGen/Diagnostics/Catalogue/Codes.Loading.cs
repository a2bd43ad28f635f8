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
        "Indent with spaces, close every bracket, and put quotes around a text that holds ': ' or starts with"
            + " a sign such as # or *."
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
        "Change the value. 'assetgen explain' with a kind, such as metals, shows what each key takes."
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
        "A file that is neither UTF-8 nor UTF-16 does not say what its letters are. Its code page was told from "
            + "the locale of its texts, or from how their words are spelled.",
        "If those are the wrong letters, save the file as UTF-8."
    );

    public static readonly Code DoubtfulEncoding = Code.Warning(
        "AG1018",
        "A file whose code page is in doubt",
        "The file is neither UTF-8 nor UTF-16, and its words make sense in more than one code page, or in none.",
        "Save the file as UTF-8; in Excel, that is \"CSV UTF-8\", or keep the table as a workbook (.xlsx)."
    );

    public static readonly Code OtherFile = Code.Info(
        "AG1019",
        "A file under definitions/ that holds none",
        "Definitions are read from .yaml, .yml, .csv, .tsv, .xlsx and .cs files.",
        "If it holds definitions, give it one of the endings .yaml, .csv, .tsv, .xlsx or .cs."
    );

    public static readonly Code OddSpaceInKey = Code.Warning(
        "AG1020",
        "A no-break space beside a text's key",
        "The game trims only plain spaces and tabs, so this one becomes part of the key, and the text is never found.",
        "Type a plain space in its place."
    );

    public static readonly Code TranslationReplaced = Code.Warning(
        "AG1021",
        "An import replaced a translation",
        "The table gives a text that lang/ already had in other words. The table's was taken.",
        "If the old translation was right, put it back in lang/, and correct the table."
    );

    public static readonly Code UnknownEncoding = Code.Fatal(
        "AG1017",
        "A file in an unknown encoding",
        "The file is UTF-8 with a stray byte, or is in a code page that neither a locale nor its words give away. "
            + "Guessing would put the wrong letters into the pack.",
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
        "Close each {{ with }} and each if or for with {{ end }}, and use only the names that the template is given."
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
        "'assetgen init --csharp' adds a project file, with which an editor completes the API and explains its errors."
    );

    public static readonly Code CSharpThrew = Code.Fatal(
        "AG1102",
        "A C# definition threw an exception",
        "A class that implements IPackDefinition could not be created, or its Define method failed.",
        "The exception came from this line. Console.WriteLine in the code prints values while the build runs."
    );

    public static readonly Code BadTable = Code.Fatal(
        "AG1201",
        "A table that cannot be read",
        "A CSV or TSV file, or a workbook's sheet, is named after a kind, and has a header with a column 'id' and a column for each key.",
        "Give the table a row of headings, and under it a row for each id."
    );

    public static readonly Code TableNote = Code.Info(
        "AG1202",
        "A column or a sheet that is passed over",
        "Its heading is no key, or its name no kind, so it is taken for notes.",
        "Start its name with # to say that it holds notes."
    );

    public static readonly Code BadWorkbook = Code.Fatal(
        "AG1203",
        "A workbook that cannot be read",
        "The file is damaged, has a password, or is in another format than its name says.",
        "Open it and save it as an Excel workbook (.xlsx) without a password."
    );

    public static readonly Code StrayFile = Code.Warning(
        "AG1016",
        "A file that is not read",
        "The file lies beside assetgen.yaml, or in a folder that takes no file with such a name.",
        "Rename or move the file."
    );

    public static readonly Code DoubtfulComma = Code.Warning(
        "AG1022",
        "A comma that can be read in two ways",
        "Where a key takes one number or several, a cell such as 1,5 may be one and a half, or 1 and 5.",
        "Write 1.5 for one number, or 1, 5 with the space for two."
    );

    public static readonly Code SourceNotDownloaded = Code.Fatal(
        "AG1023",
        "A Git LFS pointer in place of a source",
        "Git keeps large files on a server, and a checkout without Git LFS has three lines of text in their place.",
        LfsPointer.Cure
    );

    public static readonly Code FolderCase = Code.Info(
        "AG1024",
        "A project's folder with a capital",
        "It is read on every system, but findings name it in small letters, which an editor on Linux cannot follow.",
        "Rename the folder in small letters."
    );

    public static readonly Code HiddenDefinitions = Code.Warning(
        "AG1025",
        "A hidden row or sheet that is built",
        "Hiding a part of a workbook does not take it out of the pack.",
        "Show it, or start the row's id or the sheet's name with # to leave it out."
    );

    public static readonly Code HiddenValues = Code.Info(
        "AG1026",
        "A filtered row or a hidden column that is built",
        "A filter or a hidden column changes only what the spreadsheet shows.",
        "Start a row's id or a column's heading with # to leave it out."
    );

    public static readonly Code ExportLeftover = Code.Warning(
        "AG1027",
        "A cell with what an export left in it",
        "Programs that write tables leave NaN for a missing number, and control characters in texts. Both would go "
            + "into the pack.",
        "Type the value again, or empty the cell."
    );
}
