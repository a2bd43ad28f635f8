using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;
using AssetGen.Workspace;

namespace AssetGen.Operations;

/// <summary>What came of checking one pack of a mods folder.</summary>
/// <param name="Name">Its file's or folder's name.</param>
/// <param name="Title">Its id and version; null where its manifest cannot be read.</param>
/// <param name="Turn">Its place in the order of loading; null where its assets are not loaded.</param>
/// <param name="Files">How many files it has.</param>
/// <param name="Findings">Its own faults, whose paths start with its name.</param>
internal sealed record ModCheck(string Name, string? Title, int? Turn, int Files, IReadOnlyList<Diagnostic> Findings);

/// <summary>What came of checking a mods folder.</summary>
/// <param name="Result">Every finding, with a note that gives the order of loading.</param>
/// <param name="Between">The findings of how the packs go together: dependencies and conflicts.</param>
/// <param name="Mods">In the order of loading.</param>
internal sealed record ModsCheck(BuildResult Result, IReadOnlyList<Diagnostic> Between, IReadOnlyList<ModCheck> Mods)
{
    private static readonly Code[] CodesBetweenPacks =
    [
        Codes.NoLoadOrder,
        Codes.MissingDependency,
        Codes.WrongDependency,
        Codes.UncheckedDependency,
        Codes.WrongOptionalDependency,
        Codes.ModsConflict,
    ];

    /// <summary>One pack is open at a time, and only its findings are kept, so memory does not grow with their number.</summary>
    public static ModsCheck Of(ModsWorkspace folder)
    {
        List<Diagnostic> between = [.. folder.Findings.ToList()];
        List<ModCheck> mods = [];
        var all = folder.Findings.MergedWith();
        foreach (var mod in folder.Mods)
        {
            var snapshot = folder.Open(mod);
            var findings = PackChecker.Check(snapshot).ToList().Select(finding => Detach(finding, mod.Name)).ToList();
            all.AddAll(findings);
            between.AddRange(findings.Where(IsBetweenPacks));
            var title = mod.Files?.Manifest?.Root is { } manifest
                ? $"{Pack.IdOf(manifest)} {manifest.Get("Version")}".Trim()
                : null;
            mods.Add(
                new(
                    mod.Name,
                    title,
                    folder.TurnOf(mod),
                    snapshot.Analysis.Files.Count,
                    findings.FindAll(finding => !IsBetweenPacks(finding))
                )
            );
        }

        var loaded = mods.FindAll(mod => mod.Turn is not null);
        all.Report(
            Codes.OrderOfLoading,
            SourcePosition.Of("."),
            $"the packs load in this order: {string.Join(", ", loaded.Select(mod => mod.Name))}",
            related: loaded.ConvertAll(mod => new RelatedPlace(SourcePosition.Of(mod.Name), mod.Title ?? ""))
        );
        return new(new BuildResult(all) { Target = folder.Target }, between, mods);
    }

    private static bool IsBetweenPacks(Diagnostic finding) => CodesBetweenPacks.Any(code => code.Id == finding.Code);

    /// <summary>A finding holds on to its whole file, so it is copied with just its line, and a path from the mods folder.</summary>
    private static Diagnostic Detach(Diagnostic finding, string mod) =>
        new(
            finding.Code,
            finding.Severity,
            Detach(finding.Position, mod, finding.Position.File.LineText(finding.Line)),
            finding.Message,
            finding.Hint
        )
        {
            Cause = finding.Cause,
            Related = [.. finding.Related.Select(place => place with { Position = Detach(place.Position, mod, "") })],
        };

    private static SourcePosition Detach(SourcePosition position, string mod, string line)
    {
        var path = position.File.Path == mod ? mod : $"{mod}/{position.File.Path}";
        var (file, end) = (new SourceFile(path, line) { FirstLine = position.Line }, position.End);
        return file.At(position.Line, position.Column).To(file.At(end.Line, end.Column));
    }
}
