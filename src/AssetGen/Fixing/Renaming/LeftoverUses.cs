using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Queries;

namespace AssetGen.Fixing.Renaming;

/// <summary>Lists the places that still have an old name once all edits are made.</summary>
internal static class LeftoverUses
{
    public static void Report(PackAnalysis renamed, List<RenamedName> names, DiagnosticBag diagnostics)
    {
        var mods = renamed
            .Surroundings.Neighbours.Where(mod => !mod.IsGame)
            .Select(mod => renamed.ReferencesOf(mod, _ => true))
            .ToList();
        var patterns = renamed.References.All.Where(reference => NamePatterns.IsPattern(reference.Name)).ToList();

        // The game finds an id in any case, so a change of case leaves nothing behind.
        foreach (var name in names.Where(name => !name.Old.Equals(name.New, StringComparison.OrdinalIgnoreCase)))
        {
            foreach (var use in renamed.References.To(name.Type, name.Old))
            {
                Report(
                    use.Place.Position,
                    "derived",
                    $"'{name.Old}' is named here in a way that cannot be edited",
                    name
                );
            }

            foreach (var mention in renamed.References.To(NameTypes.Unknown, name.Old))
            {
                Report(
                    mention.Place.Position,
                    "unknown",
                    $"'{name.Old}' stands here under a key whose meaning is not known",
                    name
                );
            }

            foreach (var pattern in patterns.Where(pattern => IsLeftBehind(pattern, name)))
            {
                diagnostics.Report(
                    Codes.NotRenamed,
                    pattern.Place.Position,
                    $"the pattern '{pattern.Name}' took in '{name.Old}', and leaves out '{name.New}'",
                    $"If it should still apply, add '{name.New}' beside it.",
                    "pattern"
                );
            }

            foreach (var held in renamed.Code.Spelled(AsCodeWritesIt(name)))
            {
                Report(held.Position, "code", $"a plugin's code holds '{held.Text}'", name);
            }

            foreach (var piece in renamed.Code.PiecesOf(name.Old).Except(renamed.Code.PiecesOf(name.New)))
            {
                Report(
                    piece.Position,
                    "piece",
                    $"a plugin's code may put '{name.Old}' together from '{piece.Text}'",
                    name
                );
            }

            foreach (var use in mods.SelectMany(mod => mod.To(name.Type, name.Old)))
            {
                Report(use.Place.Position, "mod", $"the mod {use.From.Owner?.Id} names '{name.Old}'", name);
            }
        }

        void Report(SourcePosition place, string cause, string message, RenamedName name) =>
            diagnostics.Report(
                Codes.NotRenamed,
                place,
                message,
                $"If it means the renamed one, write '{name.New}'.",
                cause
            );
    }

    private static bool IsLeftBehind(Reference pattern, RenamedName name) =>
        pattern.Type == name.Type
        && NamePatterns.Matches(pattern.Name, name.Old)
        && !NamePatterns.Matches(pattern.Name, name.New);

    private static string AsCodeWritesIt(RenamedName name) =>
        name.Type == NameTypes.File ? AssetFolders.WithoutCommon(name.Old) : name.Old;
}
