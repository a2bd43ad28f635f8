using AssetGen.Analysis;
using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Names;
using AssetGen.Queries;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Fixing.Renaming;

/// <summary>What a rename would do. Nothing has been written yet.</summary>
/// <param name="Changes">The files as they would be.</param>
/// <param name="Names">Every id, text key and generated file that changes.</param>
internal sealed record RenamePlan(ChangeSet Changes, IReadOnlyList<RenamedName> Names);

/// <summary>Changes an id, its file or its definition, its texts' keys and every reference, and checks the result.</summary>
/// <param name="workspace">The project or pack.</param>
/// <param name="files">Where its files are read from.</param>
/// <param name="diagnostics">Takes the reason for a refusal, and the uses that could not be changed.</param>
internal sealed class Renamer(PackWorkspace workspace, EditableFiles files, DiagnosticBag diagnostics)
{
    /// <summary>Null after a refusal is reported.</summary>
    public RenamePlan? Plan(string oldId, string newId, string? type)
    {
        var before = workspace.Open();
        if (before.CopyFindings() is { HasErrors: true } faults)
        {
            // A definition that could not be read may name the id, and would be left behind.
            diagnostics.AddAll(faults);
            return null;
        }

        if (RenameSubject.Find(before, oldId, type, diagnostics) is not { } subject)
        {
            return null;
        }

        var saved = new ChangeSet(files);
        List<TextEdit> keyEdits =
        [
            .. subject
                .Keys.Select(key => TextEdit.Replacing(new(key, IsExact: true), subject.Id, newId))
                .OfType<TextEdit>(),
        ];
        if (FindFault(before.Analysis, subject, newId) is { } fault)
        {
            return Refuse(subject, fault);
        }

        if (WithMoves(saved.With(keyEdits), subject, newId) is not { } renamedAlone)
        {
            return Refuse(subject, "its file has changed, or is in an encoding that cannot be kept");
        }

        var names = new RenamedNames(before.Analysis, Open(renamedAlone).Analysis, subject.Id, newId).List();
        if (
            names.Select(name => FindClash(before.Analysis, name)).FirstOrDefault(clash => clash is not null) is
            { } clash
        )
        {
            return Refuse(subject, clash);
        }

        var edits = new RenameEdits(before.Analysis, saved);
        var edited = WithMoves(saved.With(keyEdits.Concat(names.SelectMany(edits.Of))), subject, newId);
        return WithMoves(edited, names, before.Analysis) is { } changes
            ? Check(new(changes, names), before, subject, newId)
            : Refuse(subject, "a file that names it has changed, or is in an encoding that cannot be kept");
    }

    private static ChangeSet? WithMoves(ChangeSet? changes, RenameSubject subject, string newId)
    {
        foreach (var asset in subject.Files)
        {
            var path = asset.File?.SourcePath ?? asset.Path;
            changes = changes?.WithMove(path, path[..(path.LastIndexOf('/') + 1)] + newId + asset.Type.Extension);
        }

        return changes;
    }

    /// <summary>Moves the author's own files among the names. A build moves those that it generates.</summary>
    private static ChangeSet? WithMoves(ChangeSet? changes, List<RenamedName> names, PackAnalysis pack)
    {
        foreach (var name in names.Where(name => name.Type == NameTypes.File))
        {
            if (pack.Find(name.Old) is { Origin: null, SourcePath: var path })
            {
                changes = changes?.WithMove(path, path[..(path.LastIndexOf('/') + 1)] + Path.GetFileName(name.New));
            }
        }

        return changes;
    }

    /// <summary>Without the game, the ids that it is known to have stand in for it.</summary>
    private static bool IsListed(PackAnalysis pack, string type, string id) =>
        pack.Surroundings.Game is null && pack.Game.ListsAsset(type, id);

    /// <summary>Makes the words of a finding the same before and after the rename. One id may be part of the other.</summary>
    private static string WithoutIds(string words, string oldId, string newId)
    {
        var (longer, shorter) = oldId.Length >= newId.Length ? (oldId, newId) : (newId, oldId);
        return words.Replace(longer, "\0", StringComparison.Ordinal).Replace(shorter, "\0", StringComparison.Ordinal);
    }

    private static string? FindClash(PackAnalysis pack, RenamedName name)
    {
        if (name.Type is NameTypes.Text or NameTypes.File)
        {
            var isTaken = name.Type == NameTypes.Text ? pack.Texts.Has(name.New) : pack.Has(name.New);
            return isTaken ? $"'{name.New}' is taken" : null;
        }

        if (pack.Assets.FindOutside(name.Type, name.Old) is not null || IsListed(pack, name.Type, name.Old))
        {
            return $"'{name.Old}' replaces the {name.Type} of the game or of another mod, and would no longer";
        }

        if (IsListed(pack, name.Type, name.New))
        {
            return $"'{name.New}' is taken: the game's {name.Type} has that id";
        }

        return pack.Assets.Find(name.Type, name.New) is { } holder && holder.Id != name.Old
            ? $"'{name.New}' is taken: the {name.Type} at {holder.Position.File.Path} has that id"
            : null;
    }

    private string? FindFault(PackAnalysis pack, RenameSubject subject, string newId)
    {
        if (
            !newId.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
            || FileNames.FaultOfName(newId) is not null
        )
        {
            return $"'{newId}' cannot be an id, which has only letters, digits and underscores";
        }

        if (newId == subject.Id)
        {
            return "the two ids are the same";
        }

        return pack
            .Assets.All.Where(asset =>
                asset.Id == subject.Id && (subject.Files.Contains(asset) || subject.Keys.Contains(asset.Position))
            )
            .Select(asset => FindClash(pack, new(asset.Type.Name, asset.Id, newId)))
            .Concat(subject.Files.Select(asset => files.FindRefusal(asset.Position.File.Path)))
            .FirstOrDefault(fault => fault is not null);
    }

    private Snapshot Open(ChangeSet changes) => workspace.With(changes.AsUnsaved()).Open();

    private RenamePlan? Check(RenamePlan plan, Snapshot before, RenameSubject subject, string newId)
    {
        var after = Open(plan.Changes);
        var (earlier, later) = (
            PackChecker.CheckWithoutBaseline(before).ToList(),
            PackChecker.CheckWithoutBaseline(after).ToList()
        );
        var added = NewErrors.Of(earlier, later, words => WithoutIds(words, subject.Id, newId));
        if (added is [var error, ..])
        {
            return Refuse(subject, $"it would bring the error {error.Code} at {error.Position}: {error.Message}");
        }

        diagnostics.AddAll(
            later
                .Where(finding => finding.Code == Codes.ReleasedIdGone.Id)
                .ExceptBy(earlier.Select(finding => finding.Message), finding => finding.Message)
        );
        LeftoverUses.Report(after.Analysis, [.. plan.Names], diagnostics);
        ReportBrokenFiles(after.Analysis);
        if (before.Project is { } old && after.Project is { } renamed)
        {
            LostTranslations.Report(old.Texts, renamed.Texts, diagnostics);
        }

        if (before.Baseline is not { } baseline)
        {
            return plan;
        }

        var carrier = new RenamedBaseline(earlier, later, words => WithoutIds(words, subject.Id, newId));
        if (carrier.AddTo(plan.Changes, baseline) is { } changes)
        {
            return plan with { Changes = changes };
        }

        diagnostics.Report(
            Codes.NotRenamed,
            baseline.Start,
            "the baseline is damaged or cannot be edited, so its entries keep the old id",
            "Write it again with 'assetgen check --write-baseline'.",
            "baseline"
        );
        return plan;
    }

    /// <summary>An asset with a slight fault, such as a byte-order mark, has still been read and edited.</summary>
    private void ReportBrokenFiles(PackAnalysis pack)
    {
        var assets = pack.Assets.All.Where(asset => asset.Json is null).Select(asset => asset.Position);
        var others = BrokenFiles
            .In(pack)
            .Where(broken => broken.File is null || pack.Game.AssetTypes.Of(broken.File.Path) is null)
            .Select(broken => broken.Position);
        foreach (var place in assets.Concat(others))
        {
            diagnostics.Report(
                Codes.NotRenamed,
                place,
                "this file is broken, so what it names is not known",
                "Fix it, and look for the old id in it.",
                "broken"
            );
        }
    }

    private RenamePlan? Refuse(RenameSubject subject, string reason)
    {
        diagnostics.Report(Codes.RenameRefused, subject.Position, $"'{subject.Id}' is not renamed: {reason}");
        return null;
    }
}
