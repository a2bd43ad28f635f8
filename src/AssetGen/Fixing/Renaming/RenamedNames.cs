using AssetGen.Analysis;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Queries.Unused;

namespace AssetGen.Fixing.Renaming;

/// <summary>
/// Works out all the names that change with an id, by comparing the pack before and after the id itself is changed. So
/// it needs no rule for how a definition derives its ids, texts and files.
/// </summary>
/// <param name="before">The pack as it is.</param>
/// <param name="after">The pack with only its files and its definitions' keys renamed.</param>
/// <param name="oldId">The id as the pack spells it.</param>
/// <param name="newId">The id that it gets.</param>
internal sealed class RenamedNames(PackAnalysis before, PackAnalysis after, string oldId, string newId)
{
    public List<RenamedName> List()
    {
        List<RenamedName> names = [];
        foreach (
            var asset in before.Assets.All.Where(asset =>
                after.Assets.FindOwn(asset.Type.Name, asset.Id)?.Id != asset.Id
            )
        )
        {
            if (
                Spellings(asset.Id)
                    .Select(id => after.Assets.FindOwn(asset.Type.Name, id))
                    .FirstOrDefault(found => found is not null) is
                { } renamed
            )
            {
                names.Add(new(asset.Type.Name, asset.Id, renamed.Id));
                names.AddRange(TextsOf(asset, renamed));
                names.AddRange(FoundByIdOf(asset, renamed));
            }
        }

        foreach (var file in before.Files.Where(file => file.Origin is not null && after.Find(file.Path) is null))
        {
            if (
                before.Game.AssetTypes.Of(file.Path) is null
                && Spellings(file.Path).FirstOrDefault(path => after.Find(path) is not null) is { } path
            )
            {
                names.Add(new(NameTypes.File, file.Path, path));
            }
        }

        return [.. names.Distinct()];
    }

    /// <summary>The old id may also be part of a fixed word, as <c>Ore</c> is in <c>Ore_Ore</c>, so each of its places is tried alone too.</summary>
    private IEnumerable<string> Spellings(string name)
    {
        for (
            var at = name.IndexOf(oldId, StringComparison.Ordinal);
            at >= 0;
            at = name.IndexOf(oldId, at + 1, StringComparison.Ordinal)
        )
        {
            yield return name[..at] + newId + name[(at + oldId.Length)..];
        }

        yield return name.Replace(oldId, newId, StringComparison.Ordinal);
    }

    /// <summary>The author's own files and texts that the game finds by an asset's id, such as a creature's picture.</summary>
    private IEnumerable<RenamedName> FoundByIdOf(Asset asset, Asset renamed)
    {
        var conventions = new Conventions(before);
        var paths = before.Files.Where(file => file.Origin is null).Select(file => file.Path);
        foreach (var (path, newPath) in conventions.BuiltFrom(NameTypes.File, paths, asset, renamed.Id))
        {
            yield return new(NameTypes.File, path, newPath);
        }

        foreach (var (key, newKey) in conventions.BuiltFrom(NameTypes.Text, before.Texts.Keys, asset, renamed.Id))
        {
            yield return new(NameTypes.Text, key, newKey);
        }
    }

    /// <summary>The keys of the pack's texts that an asset shows, and that have its id as one of their parts.</summary>
    private IEnumerable<RenamedName> TextsOf(Asset asset, Asset renamed)
    {
        foreach (var shown in before.References.From(asset))
        {
            if (shown.Type != NameTypes.Text || !before.Texts.Has(shown.Name))
            {
                continue;
            }

            var key = string.Join('.', shown.Name.Split('.').Select(part => part == asset.Id ? renamed.Id : part));
            var follows = after.References.From(renamed).Any(reference => reference.Name == key);
            if (key != shown.Name && (follows || shown.Place.IsExact))
            {
                yield return new(NameTypes.Text, shown.Name, key);
            }
        }
    }
}
