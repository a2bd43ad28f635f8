using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Generators;
using AssetGen.Storage;

namespace AssetGen.Queries.Unused;

/// <summary>What a project needs in order to build, although the pack that it builds may not name it.</summary>
internal sealed class ProjectUses(GeneratedPack project)
{
    /// <summary>The words of the definitions. A workbook's text is known only from the positions in it.</summary>
    private HashSet<string> Words =>
        field ??= project
            .Folder.Inputs.All.Where(input => !input.IsFolder && IsSource(input.Path))
            .Select(input => project.Folder.ReportingTo(new DiagnosticBag()).ReadText(input.Path)?.Text)
            .Concat(
                project.Pack.Files.Select(file => file.Origin?.Start.File).Distinct().Select(source => source?.Text)
            )
            .OfType<string>()
            .Distinct()
            .SelectMany(LooseWords.In)
            .Select(word => Path.GetFileNameWithoutExtension(word.Value))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>The Java that the project generates names its pages' and commands' texts.</summary>
    public IEnumerable<string> GeneratedCode =>
        project.Extras.Files.Select(file => SourceFile.FromUtf8(file.Path, file.Content).Text);

    public bool Needs(Candidate candidate) =>
        candidate.Subject.Type switch
        {
            NameTypes.Text => !IsWrittenOut(candidate),
            NameTypes.File => candidate.File.Origin is null && IsNamedByDefinition(candidate.Subject.Stem),
            _ => candidate.File.Origin is null && Words.Contains(candidate.Subject.Name),
        };

    private static bool IsSource(string path) =>
        path.Split('/')[0] is not ("public" or "overlay" or ProjectFolder.TakenFolder)
        && Path.GetExtension(path) is ".yaml" or ".yml" or ".cs" or ".csv" or ".tsv" or ".html" or ".css";

    /// <summary>A text that a definition derives cannot be deleted by itself.</summary>
    private static bool IsWrittenOut(Candidate text)
    {
        var (place, key) = (text.Places[0], text.Subject.Name);
        return text.File.Origin is null
            || place.File.LineText(place.Line).Contains(key[(key.IndexOf('.') + 1)..], StringComparison.Ordinal);
    }

    /// <summary>A definition may tint a picture or draw an icon from it, and may find a texture by its model's name.</summary>
    private bool IsNamedByDefinition(string stem) =>
        Words.Contains(stem) || (stem.LastIndexOf('_') is > 0 and var end && Words.Contains(stem[..end]));
}
