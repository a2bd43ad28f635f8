namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code UnknownMaterial = Code.Fatal(
        "AG7001",
        "A material or a part of one that the pack lacks",
        "Veins place a material's ore blocks or gem, and gear and storage blocks are made of its ingot or gem.",
        "Name a material that has this part, or give the item or block itself."
    );

    public static readonly Code DependsOnItself = Code.Error(
        "AG7002",
        "Definitions that include one another",
        "TagCore refuses tags that lead back to themselves, the world generator cannot build such positions, and such a drop list never ends.",
        "Remove one of the references."
    );

    public static readonly Code KeyWithoutEffect = Code.Warning(
        "AG7003",
        "A key that has no effect here",
        "The key applies only together with another, or only to another type of the same kind.",
        "Remove the key."
    );

    public static readonly Code CrowdedVeins = Code.Warning(
        "AG7101",
        "Veins less than two blocks apart",
        "A grid's Scale is the blocks between its points, and the server works through every point of every new chunk. "
            + "A spacing of 0.01 asks for ten million of them.",
        "Give the spacing in blocks, such as 12, or use 'rarity'."
    );

    public static readonly Code UnknownPositions = Code.Warning(
        "AG7102",
        "Positions that the pack does not export",
        "An import of a name that nothing exports gives no points.",
        "Define it under 'positions'. If the game or another mod exports it, write diagnostics: { AG7102: off"
            + " } in assetgen.yaml."
    );

    public static readonly Code NoFFmpeg = Code.Fatal(
        "AG7201",
        "A sound needs FFmpeg",
        "The game plays only Ogg Vorbis, and FFmpeg converts WAV, MP3 and FLAC to it.",
        "Install it with 'winget install Gyan.FFmpeg', 'brew install ffmpeg' or 'apt install ffmpeg' and put it on "
            + "the PATH, or export the sound as Ogg Vorbis."
    );

    public static readonly Code UnconvertibleSound = Code.Fatal(
        "AG7202",
        "A sound cannot be converted",
        "A sound must be a whole Ogg Vorbis, WAV, MP3 or FLAC file, which FFmpeg converts within two minutes.",
        "Export the sound again, as Ogg Vorbis or WAV."
    );

    public static readonly Code BarInDamageText = Code.Warning(
        "AG7301",
        "A '|' in the text of a damage number",
        "The library splits a kind's line at every '|' and has no escape for one, so a broken bar takes its place.",
        "Use another character."
    );

    public static readonly Code MissingTag = Code.Error(
        "AG7401",
        "A reference to a tag that does not exist",
        "TagCore refuses a tag that includes a missing one. A tag without a namespace is in 'hytale'.",
        "Define the tag, or list it under 'external' if another mod has it."
    );

    public static readonly Code MixedTagTypes = Code.Error(
        "AG7402",
        "A tag includes one of another type",
        "TagCore lets a tag include only tags of its own type.",
        "Give both tags the same type, or remove the reference."
    );

    public static readonly Code EmptyTagPattern = Code.Warning(
        "AG7403",
        "A tag's pattern matches nothing",
        "Patterns are expanded while building, and only over the pack's own ids of the tag's type.",
        "Correct the pattern or the tag's type. List the game's ids one by one."
    );

    public static readonly Code UnknownTagValue = Code.Warning(
        "AG7404",
        "A tag holds an unknown id",
        "Neither the pack, the game nor a mod given with --with has an asset of the tag's type with this id.",
        "Correct the id or the tag's type."
    );

    public static readonly Code CreatureOutsideGroup = Code.Warning(
        "AG7523",
        "A creature whose id keeps it out of its parent's groups",
        "Creatures flee from, hunt and help one another by NPC group, and a group takes in roles by patterns of their "
            + "ids, such as Wolf*. Ash_Wolf is in no group, so prey ignores it; Wolf_Ash is in the wolves'.",
        "Start its id with its parent's first word, like Wolf_Ash, and give it a 'name' for players to see."
    );

    public static readonly Code GroupListsIds = Code.Warning(
        "AG7524",
        "A creature whose parent's group lists its members one by one",
        "Creatures flee from, hunt and help one another by NPC group. No new id matches this group, and a pack can add "
            + "to it only by replacing its file, which undoes any other mod's version of that file.",
        "Copy the group's file to overlay/Server/NPC/Groups/ and add the creature to IncludeRoles. To leave "
            + "it out of the group, write diagnostics: { AG7524: off } in assetgen.yaml."
    );

    public static readonly Code MemoryWithoutPicture = Code.Warning(
            "AG7525",
            "A creature adds a memory that has no picture",
            "Its parent is in the book of memories, so the creature gets a page there too, with a picture that is found by "
                + "its id. Only if AssetGen has the parent's file can it count as its parent's memory instead.",
            "Add the picture, or run 'assetgen game take' once."
        )
        .WithGame("Add the picture.");

    public static readonly Code CreatureCycle = Code.Fatal(
        "AG7526",
        "Creatures that are one another's parents",
        "A creature takes its behaviour from its parent, so its line of parents must end at a role that exists already.",
        "Give one of them a role of the game as its parent."
    );
}
