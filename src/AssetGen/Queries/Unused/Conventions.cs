using AssetGen.Analysis;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Queries.Unused;

/// <summary>What the game finds without being given its name, from <c>game/conventions.tsv</c>.</summary>
internal sealed class Conventions(PackAnalysis analysis)
{
    private const string IdMark = "{id}";

    private readonly ILookup<string, Fact> rows = analysis.Game.Table("conventions").ToLookup(row => row["rule"]);

    private HashSet<string> Named => field ??= [.. rows["named"].SelectMany(row => row.List("names"))];

    /// <summary>Whether assets of a type, or files with an extension, are of use only where something names them.</summary>
    public bool NeedsName(string typeOrExtension) => Named.Contains(typeOrExtension);

    /// <summary>Whether the game has a .lang file that gives its keys this prefix.</summary>
    public bool IsGamePrefix(string prefix) => rows["prefix"].Any(row => row.List("names").Contains(prefix));

    public bool Finds(Subject subject) =>
        rows[subject.Type].Any(row => row.List("names").Any(pattern => Fits(subject.Name, pattern, row["of"])));

    /// <summary>The names among these that the game builds from an asset's id, each as it would be for another id.</summary>
    /// <param name="kind"><see cref="NameTypes.File"/> or <see cref="NameTypes.Text"/>.</param>
    /// <param name="names">Paths or keys.</param>
    /// <param name="asset">The asset.</param>
    /// <param name="newId">Its other id.</param>
    public IEnumerable<(string Old, string New)> BuiltFrom(
        string kind,
        IEnumerable<string> names,
        Asset asset,
        string newId
    )
    {
        var patterns = rows[kind].Where(row => row["of"] == asset.Type.Name).SelectMany(row => row.List("names"));
        foreach (var parts in patterns.Select(pattern => pattern.Split(IdMark)))
        {
            var start = parts[0] + asset.Id;
            foreach (var name in names.Where(name => name.StartsWith(start, StringComparison.Ordinal)))
            {
                if (NamePatterns.Matches(parts[1], name[start.Length..]))
                {
                    yield return (name, parts[0] + newId + name[start.Length..]);
                }
            }
        }
    }

    private bool Fits(string name, string pattern, string type)
    {
        if (pattern.Split(IdMark) is not [var start, var end])
        {
            return NamePatterns.Matches(pattern, name);
        }

        // An id ends at the dot before an extension or before the next part of a key.
        return name.StartsWith(start, StringComparison.Ordinal)
            && name.IndexOf('.', start.Length) is >= 0 and var dot
            && NamePatterns.Matches(end, name[dot..])
            && analysis.Assets.Find(type, name[start.Length..dot]) is not null;
    }
}
