namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code BadUiSyntax = Code.Error(
        "AG8001",
        "A syntax error in .ui markup",
        "The client parses a pack's .ui files, and disconnects a player who is sent a broken one.",
        "A property is 'Name: value;', an object '(Key: value, Key: value)' and an element 'Type #Id { }'."
    );

    public static readonly Code UnknownUiName = Code.Error(
        "AG8002",
        "An unknown variable, template or import",
        "The client cannot resolve the name, and the page fails to load.",
        "Declare it, or correct its name. Names are case-sensitive."
    );

    public static readonly Code DoubtfulUiName = Code.Warning(
        "AG8003",
        "A name that the game's Common.ui is not known to have",
        "Without the game's files, only the names of an earlier Common.ui are known. A newer one may have this.",
        "Spell it as Common.ui does, or give the game's Assets.zip with --game to be sure."
    );

    public static readonly Code UiIdTwice = Code.Warning(
        "AG8004",
        "An id used twice in a .ui file",
        "No named element lies between the two, so no selector can tell them apart.",
        "Rename one, or put each inside an element with an id of its own."
    );

    public static readonly Code BadUiValue = Code.Error(
        "AG8005",
        "A value of the wrong type in .ui markup",
        "The client works out every property when a player joins, and disconnects the player if one does not fit.",
        "Give the property a value of its type."
    );

    public static readonly Code RefusedUiName = Code.Error(
        "AG8006",
        "An element, property or value that the client refuses",
        "A client is on record as disconnecting a player over this name.",
        "Remove it, or use another element, property or value in its place."
    );

    public static readonly Code DoubtfulUiMember = Code.Warning(
        "AG8007",
        "An element, property or value that the client is not known to have",
        "The client disconnects a player over a name that it lacks. The known names are older than the game, and this "
            + "is a near miss of one.",
        "Spell it as the known name is spelt, or remove it."
    );

    public static readonly Code BadUiChild = Code.Error(
        "AG8008",
        "An element inside one that holds none",
        "The client refuses the file, and disconnects the player.",
        "Put the two side by side in a Group."
    );

    public static readonly Code DoubtfulUiSyntax = Code.Warning(
        "AG8009",
        "Markup that the client is not known to read",
        "It is not documented, and an early client refused it.",
        "Rewrite it as the game's own .ui files do, such as Common/UI/Custom/Common.ui."
    );

    public static readonly Code UnusedUiFault = Code.Warning(
        "AG8010",
        "A fault in a template or style that the pack does not use",
        "The client works it out only once a file or a plugin's code uses it, and then disconnects the player.",
        "Give it a value of the right type, or remove it."
    );

    public static readonly Code UiPathIsColor = Code.Warning(
        "AG8011",
        "A colour in quotes",
        "The client looks for a picture of that name, and draws its mark for a missing one.",
        "Remove the quotes."
    );

    public static readonly Code UiTooLarge = Code.Warning(
        "AG8012",
        "A .ui file that is too large to check whole",
        "Templates that each use the next several times multiply a file's size. What lies past the limit is not checked.",
        "Split the file, or let your plugin append the parts that repeat."
    );

    public static readonly Code EndlessUiTemplate = Code.Error(
        "AG8013",
        "A template that contains itself",
        "The client fills in every template when a player joins. It never finishes this one, so nobody can join.",
        "Remove this use of the template. To nest copies of it, let your plugin append them."
    );

    public static readonly Code BadUiEncoding = Code.Error(
        "AG8014",
        "A .ui file in UTF-16 without a byte-order mark",
        "The client reads a file that has no mark as UTF-8. It cannot parse this one, and disconnects the player.",
        "Save the file as UTF-8."
    );

    public static readonly Code GarbledUiText = Code.Warning(
        "AG8015",
        "A .ui file with letters that are not UTF-8",
        "The client reads markup as UTF-8, so a letter that was saved in a code page such as Windows-1252 is lost.",
        "Save the file as UTF-8."
    );

    public static readonly Code UnusualUiEncoding = Code.Info(
        "AG8016",
        "A .ui file in UTF-16 or UTF-32 with a byte-order mark",
        "An early client goes by the mark, and reads the file. Whether today's client does so is not known.",
        "Save the file as UTF-8."
    );

    public static readonly Code BadHtml = Code.Fatal(
        "AG8101",
        "Broken HTML",
        "A browser would guess at what was meant, and a guess would show only in the game.",
        "Close each tag, or end it with '/>'."
    );

    public static readonly Code UnsupportedTag = Code.Fatal(
        "AG8102",
        "An unsupported tag",
        "The game's interface has nothing for it to become. Tags are case-sensitive.",
        "Use one of HTML's tags or the game's elements, or add a component of this name under ui/components/."
    );

    public static readonly Code UnsupportedAttribute = Code.Fatal(
        "AG8103",
        "An unsupported attribute",
        "The client refuses a page in which an element has a property that its type lacks.",
        "Remove it."
    );

    public static readonly Code UnsupportedCss = Code.Fatal(
        "AG8104",
        "CSS that cannot be read",
        "A browser would skip the rule or the property without a word.",
        "Write selector { property: value; }, and spell each property as CSS does."
    );

    public static readonly Code BadPageValue = Code.Fatal(
        "AG8105",
        "A value that its attribute or property does not take",
        "The client refuses a page with a value of the wrong type.",
        "Write a value of the kind that it takes, such as 12px for a length or #ff0000 for a colour."
    );

    public static readonly Code UnknownPageVariable = Code.Fatal(
        "AG8106",
        "An unknown variable in a page",
        "Variables are filled in at build time, from the file's script, a component's attributes and the project's vars.",
        "Declare it in <script type=\"text/customui\">, or write @@ for a plain @."
    );

    public static readonly Code BadPageId = Code.Fatal(
        "AG8107",
        "An id that code cannot select",
        "Java finds an element by its id, which must be letters and digits and must tell it from all others.",
        "Give the element an id of its own."
    );

    public static readonly Code BadComponent = Code.Fatal(
        "AG8108",
        "A component that cannot be used",
        "A component has a name of its own and one root element, gets each parameter that has no default, and does "
            + "not contain itself.",
        "Give the component one root element, and its tag each parameter that has no default."
    );

    public static readonly Code BadPageScript = Code.Fatal(
        "AG8109",
        "A script or expression that cannot be read",
        "A page's scripts are read and never run. They hold variables and imports alone.",
        "Write one '@Name = value' on each line. Handle events in Java, with m-on."
    );

    public static readonly Code Approximated = Code.Warning(
        "AG8110",
        "A page that the game can only approximate",
        "The game has no round corners, shadows, gradients or scripts, and lays out less than a browser does.",
        "Look at the page with 'assetgen preview'. A picture can give round corners and shadows: background: url(Panel.png) 8."
    );

    public static readonly Code InferredPageLayout = Code.Info(
        "AG8111",
        "A page whose layout follows from one word",
        "A page is laid out either as a browser would do it or as the game's own markup is. This page does not say "
            + "which, so its tags and CSS decide, and a small edit can change all of it.",
        "Start the page with <!DOCTYPE html> for the web layout, or with <meta name=\"assetgen-layout\" content=\"game\"> "
            + "for the game's."
    );
}
