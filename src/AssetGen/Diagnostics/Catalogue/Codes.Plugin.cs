namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code BadCommandName = Code.Fatal(
        "AG5001",
        "A name that the server cannot use",
        "A command's name becomes part of its node, an alias must be one word, and the server reads an argument's "
            + "name only up to the first sign that is no letter, digit or underscore.",
        "Use ASCII letters, digits and underscores."
    );

    public static readonly Code NameUsedTwice = Code.Fatal(
        "AG5002",
        "A name or alias used twice at one level",
        "The server ignores case in the names of commands and arguments, and refuses or overwrites the second.",
        "Rename or remove one of the two."
    );

    public static readonly Code VariantClash = Code.Fatal(
        "AG5003",
        "Two forms of a command require as many words",
        "The server picks a variant by counting the words typed. A position counts as three.",
        "Make one of them a subcommand, or change its required arguments."
    );

    public static readonly Code GreedyNotLast = Code.Fatal(
        "AG5004",
        "A greedy argument that is not last",
        "A greedyString takes the rest of the line, so it is single, required, and the last required argument.",
        "Move it to the end, or make it a string."
    );

    public static readonly Code BadDefault = Code.Fatal(
        "AG5005",
        "A default that its argument does not accept",
        "A default must be of the argument's type, among its choices and within its range.",
        "Write it as a player would type it."
    );

    public static readonly Code KeysConflict = Code.Fatal(
        "AG5006",
        "Keys that cannot go together",
        "The server has no way to do both.",
        "Remove one of the two."
    );

    public static readonly Code IllegalNode = Code.Fatal(
        "AG5007",
        "An illegal permission node",
        "The server refuses a command with such a node, and skips it in permissions.json.",
        "Write parts of ASCII letters, digits, _ and -, with dots between them. A group's rule may end in '.*'."
    );

    public static readonly Code GroupCycle = Code.Fatal(
        "AG5008",
        "Groups that inherit from one another",
        "A cycle of parents has no order in which its rules could be asked.",
        "Remove one of the links."
    );

    public static readonly Code UnknownGroup = Code.Fatal(
        "AG5009",
        "Unknown group",
        "A group that a command or another group names must be declared under 'groups', or be one of the server's own.",
        "Declare the group, or correct its name."
    );

    public static readonly Code UnknownCommand = Code.Fatal(
        "AG5010",
        "Unknown command",
        "A rule that starts with a slash names one of this project's commands.",
        "Correct it. For a command of the game or of another plugin, write its node."
    );

    public static readonly Code IllegalGroupName = Code.Fatal(
        "AG5011",
        "An illegal group name",
        "The server skips a group with such a name.",
        "Use ASCII letters, digits, _, : and -, and start with a letter or digit."
    );

    public static readonly Code UndeclaredNode = Code.Warning(
        "AG5012",
        "A rule for a node that nothing declares",
        "The node starts with this pack's prefix, yet no command or permission has it. Nodes are case-sensitive.",
        "Correct it, or declare it under 'permissions'."
    );

    public static readonly Code ParentNotGranted = Code.Warning(
        "AG5013",
        "A subcommand granted without its parent",
        "The server asks for the node of a subcommand and for those of its parents.",
        "Grant the command by its path, like /warp go, which includes its parents."
    );

    public static readonly Code DangerousWildcard = Code.Warning(
        "AG5014",
        "A wildcard gives everyone a dangerous command",
        "Every new player is in the default group, and a command marked 'confirm' is one that can do harm.",
        "Deny the command to the default group, narrow the wildcard, or grant the command by name."
    );

    public static readonly Code NotInServerFile = Code.Warning(
        "AG5015",
        "A rule that the server's permissions.json cannot express",
        "That file has no contexts and no lone '*', gives a group one parent, and fixes the parents of its own groups.",
        "If your server uses EtherealPerms, write diagnostics: { AG5015: off }."
    );

    public static readonly Code NotInEtherealPerms = Code.Warning(
        "AG5016",
        "A rule that EtherealPerms cannot express",
        "There, a denial cancels only a grant of the very same node, and some first parts of a node are reserved.",
        "If your server does not use EtherealPerms, write diagnostics: { AG5016: off }."
    );

    public static readonly Code NoEffect = Code.Warning(
        "AG5017",
        "A key with no effect",
        "Nothing that is generated follows from it.",
        "Remove it."
    );

    public static readonly Code GuessedNode = Code.Warning(
        "AG5018",
        "A node that may not be the one you mean",
        "The server derives nodes from the plugin's manifest, and a target's node from its command's.",
        "Write pluginId: Group:Name, as in your plugin's manifest."
    );

    public static readonly Code BadJavaName = Code.Fatal(
        "AG5019",
        "Not a Java package or class",
        "Each part of the name must be an identifier that is no keyword.",
        "Write it like com.example.gemworks."
    );

    public static readonly Code TooManyConstants = Code.Warning(
        "AG5020",
        "More constants than a Java class holds",
        "A class has room for about 20,000 constants of text. The rest are left out.",
        "Use the ids and keys that are missing as plain strings, and write diagnostics: { AG5020: off }."
    );

    public static readonly Code UnknownEvent = Code.Fatal(
        "AG5021",
        "Unknown event",
        "An event without a package must be one that the target version of the server has.",
        "Correct it, or write the class with its package."
    );

    public static readonly Code ServesFewerVersions = Code.Info(
        "AG5022",
        "A plugin's output does not serve every version that its manifest admits",
        "Java and permission nodes are written for the target. Where versions differ, one build cannot be right for "
            + "all of them. A manifest with no serverVersion admits every version.",
        "Narrow the manifest's serverVersion, or build once for each version with --target."
    );

    public static readonly Code FormerName = Code.Info(
        "AG5023",
        "A name from an older version of the game",
        "The game has renamed this event or node. The output has the target's name for it.",
        "Write the name that the game uses now."
    );

    public static readonly Code TemplateForOtherVersion = Code.Warning(
        "AG5024",
        "A template for another version of the game",
        "The project's own template uses a method that the target lacks, so its Java does not compile, or leaves "
            + "an open command closed.",
        "Copy the lines with 'opener' from the built-in template into yours, or set 'target' to the version "
            + "that yours was written for."
    );

    public static readonly Code TemplateWithoutGroups = Code.Warning(
        "AG5025",
        "A template that leaves out a command's groups",
        "The project's own template for commands does not call setPermissionGroups, so no group gets the commands that "
            + "name it, whatever the manifests and 'assetgen can' say.",
        "Copy the lines with 'groups' from the built-in template into yours."
    );

    public static readonly Code DenialMissesSubcommands = Code.Warning(
        "AG5026",
        "A denial that leaves the subcommands allowed",
        "For a subcommand that has groups, the server asks only for its own node. Denying its parent does not stop it.",
        "Deny the command with everything beneath it, like /warp *."
    );
}
