using System.Text.RegularExpressions;
using AssetGen.Analysis;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Editing.Names;
using AssetGen.Editing.Yaml.Slots;
using AssetGen.Game;
using AssetGen.Game.Content;
using AssetGen.Game.Crafting;
using AssetGen.Game.Plugin;
using AssetGen.Game.Shapes;
using AssetGen.Generators.Furnishing;
using AssetGen.Packs;

namespace AssetGen.Editing.Yaml.Words;

/// <summary>Turns what a key is declared to name, by <see cref="NamesAttribute"/> or by its format, into words.</summary>
internal sealed partial class KeyNames(YamlContext context, KeySite site)
{
    /// <summary>What the game takes where the key's value is written; null where that is not known.</summary>
    public JsonType? GameType =>
        site.Names is [{ Target: { } target }] && target.Contains('.') ? TypeOf(target) : site.Written;

    private TargetGame Game => context.Game;

    private IEnumerable<MapType> Maps => GameWords.AlternativesOf(GameType ?? JsonType.Any).OfType<MapType>();

    public IEnumerable<Vocabulary> OfValues(TextFormat format) =>
        format switch
        {
            TextFormat.Item => [AfterQuantity(AssetType.Item, sign: "")],
            TextFormat.Ingredient =>
            [
                AfterQuantity(AssetType.Item, sign: ""),
                AfterQuantity(AssetType.ResourceType, "$"),
            ],
            _ when site is { Names: [], Written: { } written } => NamesIn(written),
            _ => Declared(),
        };

    public IEnumerable<Vocabulary> OfMapKeys() =>
        site.Names is not [] ? Declared()
        : site.WrittenKey is { } key ? GameWords.Of(context, key)
        : Maps.SelectMany(map => GameWords.Of(context, map.Key));

    public IEnumerable<Vocabulary> OfMapValues() => Maps.SelectMany(map => GameWords.Of(context, map.Value));

    [GeneratedRegex(@"^(\d+ *[xX×] +)?([$#]?)")]
    private static partial Regex QuantityAndSign();

    private IEnumerable<Vocabulary> Declared() =>
        site.Names.SelectMany(named => named.Target is { } target ? NamesIn(TypeOf(target)) : Of(named.Sort));

    private IdList AfterQuantity(string type, string sign) =>
        new(context.Names, type)
        {
            FindStart = text =>
                QuantityAndSign().Match(text) is var start && start.Groups[2].Value == sign ? start.Length : null,
        };

    private JsonType TypeOf(string target) =>
        target.Split('.') is [var shape, var key]
            ? Game.Shapes.Find(shape).Keys.GetValueOrDefault(key)?.Type ?? JsonType.Any
            : new IdType(target);

    /// <summary>A list of ours may become a map or an object of the game's, and then names its keys.</summary>
    private IEnumerable<Vocabulary> NamesIn(JsonType type) =>
        GameWords.AlternativesOf(type) switch
        {
            [ListType list] => NamesIn(list.Item),
            [MapType map] => GameWords.Of(context, map.Key),
            [NamedType flags] => [new WordList(flags.Shape.Keys.Keys)],
            _ => GameWords.Of(context, type),
        };

    private IEnumerable<Vocabulary> Of(NameSort sort) =>
        sort switch
        {
            NameSort.Bench =>
            [
                new IdList(context.Names, NameLists.Bench),
                new WordList(Game.Benches.Select(bench => bench.ShortName).OfType<string>()),
            ],
            NameSort.BenchTab => [new WordList(BenchTabs())],
            NameSort.LibraryTab => [new IdList(context.Names, NameLists.Tab)],
            NameSort.Text => [new IdList(context.Names, NameTypes.Text)],
            NameSort.ModelHitbox => [new WordList([HitboxGenerator.OfModel])],
            NameSort.GatherType => [new WordList(Game.GatherTypes.Order(StringComparer.Ordinal))],
            NameSort.Material => [new DefinitionList(context, definition => definition is Metal or OreBlock or Gem)],
            NameSort.Group =>
            [
                new DefinitionList(context, definition => definition is PermissionGroup),
                new WordList(Game.BuiltInGroups.Names),
            ],
            NameSort.Positions => [new DefinitionList(context, definition => definition is PositionProvider)],
            NameSort.TagValue => TagValues(),
            NameSort.Event => [new WordList(Game.Events.Select(known => known.Name))],
            NameSort.Version => [new WordList(GameVersions.All.Reverse().Select(version => version.ToString()))],
            NameSort.Code =>
            [
                new WordList(Codes.All.Where(code => !code.IsFatal).Select(code => code.Id))
                {
                    Meaning = id =>
                        Codes.Find(id) is { } code
                            ? Markdown.Paragraphs($"**{Markdown.Text(code.Title)}**", Markdown.Text(code.Cause))
                            : null,
                },
            ],
            _ => new ArtNames(context, site.Record).Of(sort),
        };

    /// <summary>Where the recipe names its bench, only that one's tabs.</summary>
    private IEnumerable<string> BenchTabs()
    {
        var analysis = context.Analysis;
        List<BenchFacts> benches =
        [
            .. analysis.Assets.OwnOf(AssetType.Item).Select(item => PackBenches.Of(item.Root)).OfType<BenchFacts>(),
            .. analysis.Surroundings.Neighbours.Where(other => !other.IsGame).SelectMany(other => other.Benches),
            .. Game.Benches,
        ];
        return site.Map.TextOf(nameof(Recipe.Bench)) is { } name && benches.Find(name) is { } named
            ? named.Categories
            : benches.SelectMany(bench => bench.Categories);
    }

    private IEnumerable<Vocabulary> TagValues()
    {
        yield return new DefinitionList(context, definition => definition is Tag)
        {
            FindStart = text => text.StartsWith('#') ? 1 : null,
        };

        var written = site.Map.TextOf(nameof(Tag.Type)) ?? nameof(TagType.Item);
        var folder = Game
            .TagFolders.FirstOrDefault(type => type.Key.Equals(written, StringComparison.OrdinalIgnoreCase))
            .Value;
        foreach (var type in folder is null ? [] : Game.AssetTypes.Around(folder + "*").Take(1))
        {
            yield return new IdList(context.Names, type.Name) { FindStart = text => text.StartsWith('#') ? null : 0 };
        }
    }
}
