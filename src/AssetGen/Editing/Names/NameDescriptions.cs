using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Names;
using AssetGen.Packs;
using AssetGen.Queries;

namespace AssetGen.Editing.Names;

/// <summary>Says in Markdown what an id, a file or a text is, and where it is from.</summary>
internal sealed class NameDescriptions(PackAnalysis analysis, List<NeighbourNames> neighbours)
{
    private const int MostLocales = 8;

    private AssetNameRules NameRules => field ??= new(analysis);

    /// <summary>Null where no pack is known to have it.</summary>
    public string? Of(Subject subject) =>
        subject.Type switch
        {
            NameTypes.File => OfFile(subject.Name),
            NameTypes.Text => OfText(subject.Name),
            _ => analysis.Assets.Find(subject) is { } asset ? OfAsset(asset) : OfListed(subject),
        };

    private string OfAsset(Asset asset)
    {
        var icon = analysis.Assets.Resolve(asset)["Icon"].Value.Text;
        var name = NameRules.NamesOf(asset, key => EnglishOf(key) is { } text ? [text] : []).FirstOrDefault();
        return Markdown.Paragraphs(
            icon is null ? null : Markdown.Picture(Find(analysis.InterfaceFileFor(AssetFolders.Common + icon))),
            string.IsNullOrWhiteSpace(name) ? null : $"**{Markdown.Text(name.Trim())}**",
            $"{Markdown.Text(asset.Type.Name)} {Markdown.Code(asset.Id)}",
            asset.File is { } own ? SourceOf(own) : SourceOf(asset.Owner, asset.Path)
        );
    }

    private string? OfListed(Subject subject) =>
        analysis.Game.AssetTypes.Named(subject.Type)?.BuiltInIds.Contains(subject.Name) == true
        || (analysis.Surroundings.Game is null && analysis.Game.ListsAsset(subject.Type, subject.Name))
            ? Markdown.Paragraphs($"{Markdown.Text(subject.Type)} {Markdown.Code(subject.Name)}", "From the game")
            : null;

    private string? OfFile(string path)
    {
        var source =
            analysis.Find(path) is { } own ? SourceOf(own)
            : neighbours.Find(other => other.Neighbour.Paths.Contains(path)) is { } owner
                ? SourceOf(owner.Neighbour, path)
            : null;
        if (source is null)
        {
            return null;
        }

        var picture = path.EndsWith(".png", StringComparison.OrdinalIgnoreCase) ? Find(path) : null;
        var size = picture?.PictureSize is var (width, height) ? $"{width} × {height} pixels" : null;
        return Markdown.Paragraphs(Markdown.Picture(picture), size, source);
    }

    private string? OfText(string key)
    {
        var owner = analysis.Texts.InEnglish.ContainsKey(key)
            ? null
            : neighbours.Find(other => other.Neighbour.TextKeys.Contains(key));
        if (owner is null && !analysis.Texts.Has(key))
        {
            return null;
        }

        var translations = analysis
            .Texts.Files.Where(file => file.Place.Locale != PackTexts.English)
            .SelectMany(
                file => file.EntriesOf(key),
                (file, entry) => $"{Markdown.Code(file.Place.Locale)} {Markdown.Text(entry.Text)}"
            );
        return Markdown.Paragraphs([
            EnglishOf(key) is { } english ? Markdown.Text(english) : null,
            .. translations.Take(MostLocales),
            owner is null ? "From this pack" : SourceOf(owner.Neighbour, owner.Texts.GetValueOrDefault(key)?.Path),
        ]);
    }

    private string? EnglishOf(string key) =>
        analysis.Texts.InEnglish.GetValueOrDefault(key)
        ?? neighbours
            .Select(other => other.Texts.GetValueOrDefault(key)?.Entry.Text)
            .FirstOrDefault(text => text is not null);

    /// <summary>The surroundings would keep each picture that they find, for as long as the editor runs.</summary>
    private PackFile? Find(string path) =>
        analysis.Find(path)
        ?? (analysis.Surroundings.Read(path) is { } content ? PackFile.Copied(path, content, path) : null);

    private static string SourceOf(PackFile own) =>
        own.Origin is { } origin
            ? $"Generated from {Markdown.Code(origin.Start.File.Path)}, line {origin.Start.Line}"
            : $"From this pack: {Markdown.Code(own.SourcePath)}";

    private string SourceOf(Neighbour? owner, string? path) =>
        $"From {(owner is { IsGame: true } ? "the game" : Markdown.Text(PackNames.Of(analysis, owner)))}"
        + (path is null ? "" : $": {Markdown.Code(path)}");
}
