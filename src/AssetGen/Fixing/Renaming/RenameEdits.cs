using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats.Prefabs;
using AssetGen.Game;

namespace AssetGen.Fixing.Renaming;

/// <summary>The edits that carry a new name to every place where the old one is written and can be edited.</summary>
internal sealed class RenameEdits(PackAnalysis pack, ChangeSet saved)
{
    public IEnumerable<TextEdit> Of(RenamedName name) =>
        pack
            .References.To(name.Type, name.Old)
            .Where(reference => reference.IsWritten)
            .SelectMany(AtEachPlace)
            .Select(reference => InReference(reference, name))
            .Concat(name.Type == NameTypes.Text ? InLangFiles(name) : [])
            .OfType<TextEdit>()
            .Where(edit => saved.Files.FindRefusal(edit.File.Path) is null);

    /// <summary>The index has only the first place of a name in a prefab, so that file is read again for all of them.</summary>
    private IEnumerable<Reference> AtEachPlace(Reference first)
    {
        if (
            pack.Find(first.From.Path) is not { Origin: null } file
            || !pack.Prefabs.All.ContainsKey(file)
            || saved.ReadText(file.SourcePath) is not { } text
        )
        {
            return [first];
        }

        return PrefabReferences
            .AtEachPlace(first.From, PrefabReader.Search(text, first.Name), pack)
            .Where(other => other.Type == first.Type && other.Name == first.Name);
    }

    /// <summary>An id may be written in another case, and a file's path without <c>Common/</c>.</summary>
    private static TextEdit? InReference(Reference reference, RenamedName name) =>
        name.Type == NameTypes.File && name.Old.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
            ? TextEdit.Replacing(
                reference.Place,
                name.Old[AssetFolders.Common.Length..],
                name.New[AssetFolders.Common.Length..]
            )
            : TextEdit.Replacing(reference.Place, reference.Name, name.New);

    /// <summary>A generated text has its definition as its place, where the key is not written and so is not found.</summary>
    private IEnumerable<TextEdit?> InLangFiles(RenamedName name)
    {
        foreach (var lang in pack.Texts.Files)
        {
            var prefix = lang.Place.Prefix;
            foreach (var entry in lang.Lang.Entries.Where(entry => prefix + entry.Key == name.Old))
            {
                if (name.New.StartsWith(prefix, StringComparison.Ordinal))
                {
                    yield return InLine(lang.PositionOf(entry), entry.Key, name.New[prefix.Length..]);
                }
            }
        }
    }

    private TextEdit? InLine(SourcePosition place, string key, string newKey)
    {
        if (
            saved.ReadText(place.File.Path) is not { } file
            || WholeWords.Find(file.LineText(place.Line), key) is not [var column, ..]
        )
        {
            return null;
        }

        var written = file.At(place.Line, column + 1).To(file.At(place.Line, column + 1 + key.Length));
        return TextEdit.Replacing(new(written, IsExact: true), key, newKey);
    }
}
