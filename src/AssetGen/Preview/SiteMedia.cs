using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Icons;
using AssetGen.Imaging.Icons;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Preview;

/// <summary>
/// The pictures and sounds of a site: the pack's own, and those of the game and other mods that a page shows. Paths are
/// under <c>Common/</c>. All that the site takes from outside the pack comes through here, so that it can be left out.
/// </summary>
internal sealed class SiteMedia
{
    private const string Portraits = "AssetGen.Portraits/";

    private readonly PackAnalysis analysis;
    private readonly bool mayBorrow;
    private readonly PackView view;
    private readonly IconSources sources;
    private readonly OrderedDictionary<string, PackFile> files = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> borrowed = [];

    public SiteMedia(PackAnalysis analysis, ProjectFolder builtIn, bool mayBorrow)
    {
        (this.analysis, this.mayBorrow) = (analysis, mayBorrow);
        view = new(PackReader.Gather(analysis.Files, new DiagnosticBag()));
        sources = new(view, analysis.Surroundings, new(builtIn), new Dictionary<string, TintedPicture>());
        foreach (var file in analysis.Files.Where(IsMedia))
        {
            files.TryAdd(AssetFolders.WithoutCommon(file.Path), file);
        }
    }

    public IReadOnlyDictionary<string, PackFile> Files => files;

    /// <summary>How many files of the game or of other mods the site holds, or has drawn something from.</summary>
    public int BorrowedCount => borrowed.Count;

    /// <summary>A hand-written pack may lack some of its icons, so they are drawn as a build would draw them.</summary>
    public void DrawMissingIcons()
    {
        var looks = analysis
            .Assets.OwnOf(AssetType.Item)
            .ToDictionary(item => item.Id, item => PathsOf(ItemLook.Of(analysis.Assets.Resolve(item))));
        var allowed = looks.Keys.Where(id => mayBorrow || looks[id].TrueForAll(IsOwn)).ToHashSet();
        var generator = new IconGenerator(view, analysis.Surroundings, sources, analysis.Game.Parts)
        {
            Authored = view,
        };
        foreach (var icon in generator.Generate(analysis.Assets, allowed))
        {
            files.TryAdd(AssetFolders.WithoutCommon(icon.Path), icon);
            looks.GetValueOrDefault(icon.Id)?.ForEach(path => Find(path));
        }
    }

    /// <summary>Makes a picture part of the site, and gives its path there. Null where it is not at hand.</summary>
    public string? Show(string? path)
    {
        if (path is null || !path.EndsWith(".png", StringComparison.Ordinal))
        {
            return null;
        }

        if (files.IndexOf(path) is >= 0 and var index)
        {
            return files.GetAt(index).Key;
        }

        if (FileNames.FaultOfPath(path) is not null || Find(path) is not { } file)
        {
            return null;
        }

        files[path] = file;
        return path;
    }

    /// <summary>The game keeps most icons under their item's id, which helps where the item's file cannot be read.</summary>
    public string? ShowUsualIcon(string item) => Show($"{analysis.Game.Parts.List("item.icons")[0]}{item}.png");

    /// <summary>A file that the site will show in some form. Null where it is not at hand, or may not be borrowed.</summary>
    public PackFile? Find(string path)
    {
        if (view.Find(AssetFolders.Common + path) is { } own)
        {
            return own;
        }

        var file = mayBorrow ? analysis.Surroundings.Find(AssetFolders.Common + path) : null;
        if (file is not null)
        {
            borrowed.Add(path);
        }

        return file;
    }

    /// <summary>Draws a creature's model from the front and a little aside. Null where it cannot be drawn.</summary>
    public string? DrawPortrait(Asset look, string? model, string? texture)
    {
        var geometry = new IconGeometry(model, IsCube: false, Scale: 1, new() { Rotation = new(12, 35, 8) });
        if (
            model is null
            || texture is null
            || !(mayBorrow || (IsOwn(model) && IsOwn(texture)))
            || sources.FindStencil(geometry) is not { } stencil
            || sources.FindTexture(texture) is not { } paint
        )
        {
            return null;
        }

        borrowed.UnionWith(new[] { model, texture }.Where(path => !IsOwn(path)));
        var path = $"{Portraits}{look.Id}.png";
        var size = (IconStencil.Side, IconStencil.Side);
        files.TryAdd(
            path,
            PackFile.Picture(path, size, () => stencil.Get().PaintPng([paint.Get()]), Origin.At(look.Position))
        );
        return Show(path);
    }

    /// <summary>Only what a browser shows or plays and cannot run.</summary>
    private static bool IsMedia(PackFile file) =>
        file.Path.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
        && Path.GetExtension(file.Path) is ".png" or ".ogg";

    private static List<string> PathsOf(ItemLook? look) =>
        look is null ? [] : [.. look.Textures.Append(look.Geometry.Model).OfType<string>()];

    private bool IsOwn(string path) => view.Find(AssetFolders.Common + path) is not null;
}
