using AssetGen.Analysis;

namespace AssetGen.Queries.Unused;

/// <summary>
/// Finds the candidates that a name may mean. It errs towards finding one, whatever the case or the spelling, since a
/// file that is named wrongly should be named rightly and not deleted.
/// </summary>
internal sealed class CandidateIndex(List<Candidate> all, PackAnalysis analysis)
{
    private readonly ILookup<string, Candidate> bySpelling = all.SelectMany(SpellingsOf, (candidate, spelling) =>
            KeyValuePair.Create(spelling, candidate)
        )
        .ToLookup(pair => pair.Key, pair => pair.Value, StringComparer.OrdinalIgnoreCase);

    /// <summary>A path may start at any folder and lack its extension, and a key may lack its file's prefix.</summary>
    public static IEnumerable<string> SpellingsOf(Candidate candidate)
    {
        var name = candidate.Subject.Name;
        return candidate.Subject.Type switch
        {
            NameTypes.Text => [name, name[(name.IndexOf('.') + 1)..]],
            NameTypes.File => new[]
            {
                name,
                name.Replace("@2x.", ".", StringComparison.Ordinal),
                Candidates.MainPictureOf(name),
            }
                .Distinct()
                .SelectMany(EndsOf)
                .SelectMany(path => new[] { path, Path.ChangeExtension(path, null) }),
            _ => [name],
        };
    }

    public IEnumerable<Candidate> NamedBy(Reference reference) =>
        reference.Type switch
        {
            NameTypes.Unknown or NameTypes.Word => Spelled(reference.Name).Concat(WithinText(reference.Name)),
            NameTypes.File => NamedAsFile(reference.Name),
            NameTypes.Text => bySpelling[reference.Name].Where(candidate => candidate.Subject.Type == NameTypes.Text),
            _ => NamedAsAsset(reference),
        };

    /// <summary>For a string of which nothing is known.</summary>
    public IEnumerable<Candidate> Spelled(string text)
    {
        if (NamePatterns.IsPattern(text))
        {
            return NamePatterns.IsTelling(text)
                ? all.Where(candidate => SpellingsOf(candidate).Any(name => NamePatterns.Matches(text, name)))
                : [];
        }

        return bySpelling[text.Replace('\\', '/').TrimStart('.', '/')];
    }

    /// <summary>A command or an expression holds names among other words.</summary>
    public IEnumerable<Candidate> WithinText(string text) =>
        LooseWords.In(text).SelectMany(word => Spelled(word.Value));

    private static IEnumerable<string> EndsOf(string path)
    {
        var parts = path.Split('/');
        return parts.Select((_, index) => string.Join('/', parts[index..]));
    }

    /// <summary>Where the path leads to nothing, the file was probably meant that has its name.</summary>
    private IEnumerable<Candidate> NamedAsFile(string path) =>
        analysis.Has(path)
            ? bySpelling[path].Concat(bySpelling[path.Replace("@2x.", ".", StringComparison.Ordinal)])
            : bySpelling[Path.GetFileName(path)];

    private IEnumerable<Candidate> NamedAsAsset(Reference reference)
    {
        if (NamePatterns.IsPattern(reference.Name))
        {
            return all.Where(candidate =>
                candidate.Subject.Type == reference.Type && NamePatterns.Matches(reference.Name, candidate.Subject.Name)
            );
        }

        var isFound = analysis.Assets.Find(reference.Type, reference.Name) is not null;
        return bySpelling[reference.Name]
            .Where(candidate => isFound ? candidate.Subject.Type == reference.Type : candidate.IsAsset);
    }
}
