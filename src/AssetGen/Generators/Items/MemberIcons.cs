using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Art;
using AssetGen.Packs;

namespace AssetGen.Generators.Items;

/// <summary>Finds the icons of tabs or of resource types: the named one, the author's, or a copy of a member's.</summary>
/// <param name="context">Takes the copies.</param>
/// <param name="pack">Holds all the items and their icons already.</param>
/// <param name="folder">The only folder under <c>Common/</c> that the game takes these icons from.</param>
/// <param name="groupsOf">The tabs or resource types that an item's JSON puts it in.</param>
internal sealed class MemberIcons(
    GeneratorContext context,
    PackView pack,
    string folder,
    Func<JsonElement, IEnumerable<string?>> groupsOf
)
{
    private readonly Dictionary<string, PackFile> copies = [];

    private Dictionary<string, PackFile> FirstIcons => field ??= FindFirstIcons();

    public string Named(string name) => ArtLibrary.CommonPicture(name.Contains('/') ? name : $"{folder}/{name}");

    /// <summary>The pack's picture of this name, or else a copy of the first member's icon; null where there is neither.</summary>
    public string? Find(string name, IEnumerable<string> groups, Origin origin)
    {
        if (pack.Find(AssetFolders.Common + Named(name)) is not null)
        {
            return Named(name);
        }

        if (
            !context.Settings.Icons
            || groups.Select(FirstIcons.GetValueOrDefault).FirstOrDefault(found => found is not null) is not { } icon
        )
        {
            return null;
        }

        // The pack's name keeps the copy from replacing one of the game's pictures.
        var path = Named($"{context.ModId}_{name}");
        var target = AssetFolders.Common + path;
        if (FindFile(target) is null && icon.CopyTo(target, origin) is var copy && context.Add(copy))
        {
            copies[target] = copy;
        }

        return path;
    }

    /// <summary>A file of the pack, or one of the copies that were made here.</summary>
    public PackFile? FindFile(string path) => pack.Find(path) ?? copies.GetValueOrDefault(path);

    private Dictionary<string, PackFile> FindFirstIcons()
    {
        Dictionary<string, PackFile> icons = new(StringComparer.OrdinalIgnoreCase);
        foreach (var file in pack.Files.Where(file => file.IsJsonUnder(AssetFolders.Items)))
        {
            var item = file.ReadJson(context.Diagnostics)?.Root ?? default;
            foreach (var group in groupsOf(item))
            {
                if (
                    group is not null
                    && !icons.ContainsKey(group)
                    && pack.Find(AssetFolders.Common + item.Get("Icon").Text) is { } icon
                )
                {
                    icons[group] = icon;
                }
            }
        }

        return icons;
    }
}
