using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Game.Content;
using AssetGen.Game.Kinds;
using AssetGen.Packs;

namespace AssetGen.Generators.Tags;

/// <summary>The ids that tags of one type can hold.</summary>
internal sealed class TaggableIds(ProjectContext context, PackView pack, TagType type)
{
    private readonly string looseBlocks = context.Game.FolderOf("BlockType");
    private readonly string folder = context.Game.TagFolders[type.ToString()];

    /// <summary>The pack's, in order.</summary>
    public IReadOnlyList<string> Own => field ??= [.. FindOwn().Distinct().Order(StringComparer.Ordinal)];

    /// <summary>The pack's, the game's and other mods'. Empty where the game's are not known.</summary>
    public HashSet<string> All => field ??= FindAll();

    private IEnumerable<string> FindOwn()
    {
        var ids = pack.Files.Where(file => Holds(file.Path) && IsOfType(file)).Select(file => file.Id);

        // The pack's section of the library is written after the tags.
        return type == TagType.ItemCategory && context.Settings.Categories is not null
            ? ids.Append(context.ModId)
            : ids;
    }

    /// <summary>A path does not say whether an item is a block, so any of a neighbour's items may be one.</summary>
    private HashSet<string> FindAll() =>
        context.Surroundings.Game?.Paths.Any(Holds) == true
            ?
            [
                .. Own,
                .. context
                    .Surroundings.Neighbours.SelectMany(neighbour => neighbour.Paths.Where(Holds))
                    .Select(path => Path.GetFileNameWithoutExtension(path)),
            ]
            : [];

    private bool Holds(string path) =>
        (
            path.StartsWith(folder, StringComparison.Ordinal)
            || (type == TagType.Block && path.StartsWith(looseBlocks, StringComparison.Ordinal))
        ) && path.EndsWith(type == TagType.Particle ? ".particlesystem" : ".json", StringComparison.Ordinal);

    private bool IsOfType(PackFile file) =>
        type != TagType.Block
        || file.IsJsonUnder(looseBlocks)
        || file.ReadJson(context.Diagnostics)?.Root.Get("BlockType").Exists == true;
}
