namespace AssetGen.Game.Interface;

/// <summary>What the game's markup is made of. The HTML compiler, the checks and the preview all ask this.</summary>
internal sealed class InterfaceFacts
{
    /// <summary>The type of a member of which nothing more is known.</summary>
    public const string Any = "Any";

    private const string EveryElement = "*";

    private readonly Dictionary<string, InterfaceType> types = [];
    private readonly Dictionary<string, CommonName> common = [];
    private readonly List<Fact> refused;

    public InterfaceFacts(TargetGame game)
    {
        game.Table("interface/types").ForEach(row => AddType(row));
        game.Table("interface/corrections/types").ForEach(row => AddType(row).From.AddRange(row.List("from")));
        Elements = [.. types.Values.Where(type => type.Kind == InterfaceKind.Element)];
        game.Table("interface/members").ForEach(AddMember);
        game.Table("interface/corrections/members").ForEach(AddMember);
        game.Table("interface/common").ForEach(AddCommon);
        game.Table("interface/common-parts").ForEach(AddPart);
        refused = game.Table("interface/corrections/refused");
        LaterPictures = game.Table("interface/later-pictures").ConvertAll(row => row["path"]);
        LineHeight = game.Table("interface/fonts").Single(row => row["font"] == "Default").Number("line");
        Sizes = new(game.Table("interface/sizes"));
    }

    public IReadOnlyList<InterfaceType> Elements { get; }

    public IReadOnlyDictionary<string, InterfaceType> Types => types;

    public IReadOnlyDictionary<string, CommonName> Common => common;

    /// <summary>From <c>Common/UI/Custom/</c>. An index made from an early game lacks them.</summary>
    public IReadOnlyList<string> LaterPictures { get; }

    /// <summary>Of the default font, as a multiple of its size.</summary>
    public double LineHeight { get; }

    public InterfaceSizes Sizes { get; }

    public InterfaceType? Element(string? name) =>
        name is not null && types.GetValueOrDefault(name) is { Kind: InterfaceKind.Element } type ? type : null;

    /// <summary>
    /// What to write in place of a name that a client is on record as refusing, or else null. Without an
    /// <paramref name="owner"/>, the name is that of an element.
    /// </summary>
    public string? InsteadOf(InterfaceType? owner, string name) =>
        refused
            .Find(row =>
                row["name"] == name
                && (
                    row["type"] == (owner?.Name ?? "")
                    || (row["type"] == EveryElement && owner?.Kind == InterfaceKind.Element)
                )
            )
            ?["instead"];

    private InterfaceType AddType(Fact row)
    {
        if (!types.TryGetValue(row["type"], out var type))
        {
            types[row["type"]] = type = new(
                row["type"],
                row["kind"] switch
                {
                    "element" => InterfaceKind.Element,
                    "struct" => InterfaceKind.Struct,
                    _ => InterfaceKind.Enum,
                }
            );
        }

        type.Children = row.Optional("children") ?? type.Children;
        type.Words.AddRange(row.List("words"));
        return type;
    }

    private void AddMember(Fact row)
    {
        foreach (var type in row["type"] == EveryElement ? Elements : [types[row["type"]]])
        {
            type.Members[row["member"]] = row["takes"];
        }
    }

    private void AddCommon(Fact row)
    {
        common[row["name"]] = new(row["name"], row["type"], SizeOf("width"), SizeOf("height"));

        int? SizeOf(string side) => row.Optional(side) is null ? null : row.Whole(side);
    }

    private void AddPart(Fact row)
    {
        var (template, name) = (common[row["template"]], row["part"][1..]);
        (row["part"][0] == '@' ? template.Parameters : template.Inner)[name] = row["type"];
        if (row.Optional("needed") is not null)
        {
            template.Needed.Add(name);
        }
    }
}

internal static class GameInterface
{
    extension(TargetGame game)
    {
        public InterfaceFacts Interface => game.Once(game => new InterfaceFacts(game));
    }
}
