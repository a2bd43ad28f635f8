using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Workspace;

namespace AssetGen.Queries;

/// <summary>The id, file or text that a place in an author's file is about.</summary>
/// <param name="Name">An id, a text's whole key, or a file's path from the pack's root.</param>
/// <param name="Type">A type of asset or one of <see cref="NameTypes"/>; null for a definition, or where it is not known.</param>
/// <param name="Written">The text at the place; null where the name is that of the file itself.</param>
internal sealed record NameAt(string Name, string? Type, SourcePosition? Written)
{
    /// <summary>Where no name stands at the place, this gives the file's own. Null for a file that is not in the pack.</summary>
    /// <param name="snapshot">The pack.</param>
    /// <param name="path">The file as findings name it.</param>
    /// <param name="cursor">Only its line and column count, in a text without a byte-order mark.</param>
    public static NameAt? Find(Snapshot snapshot, string path, SourcePosition cursor)
    {
        var analysis = snapshot.Analysis;
        var copied = analysis.Files.FirstOrDefault(file => file.Origin is null && file.SourcePath == path);
        var references = analysis.References.All.Where(reference =>
            reference.IsWritten
            && reference.Type != NameTypes.Word
            && (
                copied is null
                    ? analysis.Find(reference.From.Path)?.Origin is not null
                    : reference.From.Path == copied.Path
            )
        );
        var definitions = (snapshot.Project?.Definitions.Definitions ?? []).Select(definition => new NameAt(
            definition.Id,
            null,
            definition.Position
        ));
        var keys = analysis
            .Texts.Files.Where(lang => lang.File == copied)
            .SelectMany(lang =>
                lang.Lang.Entries.Select(entry => new NameAt(
                    lang.Place.Prefix + entry.Key,
                    NameTypes.Text,
                    lang.PositionOf(entry)
                ))
            );
        var written = references.Select(Of).OfType<NameAt>().Concat(definitions).Concat(keys);
        return written.FirstOrDefault(name =>
            name.Written is { } place && place.File.Path == path && Holds(place, cursor)
        ) ?? (copied is null ? null : OfAssetFile(analysis, copied.Path) ?? new(copied.Path, NameTypes.File, null));
    }

    /// <summary>The id of the asset at a path in any pack; null for another kind of file.</summary>
    public static NameAt? OfAssetFile(PackAnalysis analysis, string path) =>
        analysis.Game.AssetTypes.Of(path) is { } type
            ? new(Path.GetFileNameWithoutExtension(path), type.Name, null)
            : null;

    /// <summary>A name may be a part of what is written, as in <c>2x Ore_Iron</c>, or more than that, as a path under <c>Common/</c> is.</summary>
    private static NameAt? Of(Reference reference)
    {
        if (reference.Place is not { IsExact: true, Position: var place })
        {
            return null;
        }

        var start = place.File.OffsetOf(place);
        var text = place.File.Text[start..Math.Max(start, place.File.OffsetOf(place.End))];
        var word = WholeWords.Find(text, reference.Name) is [var at, ..]
            ? place.File.Between(start + at, start + at + reference.Name.Length)
            : place;
        return new(reference.Name, reference.Type == NameTypes.Unknown ? null : reference.Type, word);
    }

    /// <summary>A cursor just after the last character counts too.</summary>
    private static bool Holds(SourcePosition place, SourcePosition cursor)
    {
        var column = cursor.Column + (cursor.Line == 1 && place.File.Text.StartsWith('\uFEFF') ? 1 : 0);
        return place.Line == cursor.Line
            && place.Column <= column
            && (place.End.Line > cursor.Line || column <= place.End.Column);
    }
}
