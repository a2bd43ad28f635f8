using System.Text;
using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Output.Preview;

/// <summary>
/// A site that shows a pack and works from <c>file://</c>. Browsers allow no modules and no fetch there, so it has
/// one classic script, and its data is a script too.
/// </summary>
internal static class PreviewSite
{
    public const string StartPage = "index.html";

    private const string Templates = "templates/preview";

    /// <summary>Each uses those before it, and the pages use them all.</summary>
    private static readonly string[] CoreScripts = ["pack.js", "widgets.js", "shell.js", "recipes.js"];

    /// <summary>Scripts find what is in <paramref name="pages"/> as <c>Pack.pages</c>.</summary>
    public static Pack Create(
        Pack pack,
        AssetCatalogue assets,
        Surroundings surroundings,
        JsonObject pages,
        ProjectFolder project,
        DiagnosticBag diagnostics
    )
    {
        var site = new Pack();
        List<PackFile> media = [.. pack.Files.Where(IsMedia), .. Borrowed(pack, assets, surroundings)];
        foreach (var file in media)
        {
            site.Add(
                file.CopyTo("files/" + file.Path[AssetFolders.Common.Length..], Origin.At(file.Position)),
                new DiagnosticBag()
            );
        }

        if (pack.Files.Any(file => UiPaths.IsMarkup(file.Path)))
        {
            pages["ui"] = new UiSketches(pack).Draw();
        }

        var templates = project.ListWithBuiltIn(Templates).ToList();
        var pageFiles = templates
            .Where(path => path.StartsWith($"{Templates}/pages/", StringComparison.Ordinal))
            .ToList();
        Add(StartPage, Join([$"{Templates}/{StartPage}"]));
        Add(
            "site.css",
            Join(
                pageFiles
                    .Where(path => path.EndsWith(".css", StringComparison.Ordinal))
                    .Prepend($"{Templates}/site.css")
            )
        );
        Add(
            "site.js",
            Join([
                .. CoreScripts.Select(name => $"{Templates}/{name}"),
                .. pageFiles.Where(path => path.EndsWith(".js", StringComparison.Ordinal)),
            ])
        );
        Add("data.js", PreviewData.ToScript(pack, assets, media, pages));
        return site;

        void Add(string path, byte[] content) => site.Add(PackFile.Copied(path, content, path), diagnostics);

        byte[] Join(IEnumerable<string> paths) =>
            Encoding.UTF8.GetBytes(
                string.Join('\n', paths.Select(path => TextDecoding.Decode(project.ReadOrBuiltIn(path))))
            );
    }

    /// <summary>Only what a browser shows or plays and cannot run.</summary>
    private static bool IsMedia(PackFile file) =>
        file.Path.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
        && Path.GetExtension(file.Path) is ".png" or ".ogg";

    /// <summary>The game's icons and textures that the pack's recipes and items show, where its files are at hand.</summary>
    private static IEnumerable<PackFile> Borrowed(Pack pack, AssetCatalogue assets, Surroundings surroundings)
    {
        var unreported = new DiagnosticBag();
        var paths = pack
            .Files.Where(file => file.IsJsonUnder(AssetFolders.Recipes) || file.IsJsonUnder(AssetFolders.Items))
            .Select(file => file.ReadJson(unreported)?.Root ?? default)
            .Select(json => json.Get("Recipe").Exists ? json.Get("Recipe") : json)
            .SelectMany(recipe => recipe.Get("Input").Items.Concat(recipe.Get("Output").Items))
            .Select(material => $"{AssetFolders.Common}Icons/ItemsGenerated/{material.Get("ItemId").Text}.png");
        var shown =
            from item in assets.OwnOf(AssetType.Item).Select(assets.Resolve)
            let placed = item[AssetType.Block]["CustomModelTexture"].Value.Items.FirstOrDefault().Get("Texture")
            from picture in new[] { item["Icon"].Value.Text, item["Texture"].Value.Text, placed.Text }
            where picture?.EndsWith(".png", StringComparison.Ordinal) == true
            select AssetFolders.Common + picture;
        foreach (var path in paths.Concat(shown).Distinct().Where(path => pack.FindIgnoringCase(path) is null))
        {
            if (surroundings.Read(path) is { } content)
            {
                yield return PackFile.Copied(path, content, path);
            }
        }
    }
}
