using AssetGen.Analysis;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Transport;
using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Diagnostics;
using AssetGen.Fixing;
using AssetGen.Fixing.Renaming;
using AssetGen.Queries;

namespace AssetGen.Cli.LanguageServer.Features;

/// <summary>Renames the id under the cursor, or else the asset that the file holds, as <c>assetgen rename</c> does.</summary>
internal sealed class Renames(DocumentInPack file, Position cursor, CancellationToken cancellation)
{
    /// <summary>A message has room for only a few lines.</summary>
    private const int MostListed = 5;

    public PrepareRenameResult Prepare()
    {
        var name = FindName();
        return new(name.Range, name.Name);
    }

    public WorkspaceEdit? Rename(string newName, ClientCapabilities client, Connection connection)
    {
        var (name, state) = (FindName(), file.State);
        var workspace = state.Opener.With(state.Unsaved);
        var findings = workspace.StartFindings();
        var files = new EditableFiles(state.Opener.Root) { Unsaved = state.Unsaved };
        var plan = new Renamer(workspace, files, findings).Plan(name.Name, newName, name.Type);
        if (plan is null || findings.HasErrors)
        {
            throw Refusal(findings);
        }

        var edit = new WorkspaceEdits(state, client).Of(plan.Changes);
        if (findings.ToList() is [_, ..] leftovers)
        {
            connection.Show(MessageType.Warning, $"Look at these after renaming '{name.Name}':\n{List(leftovers)}");
        }

        return edit;
    }

    private static RequestException Refusal(DiagnosticBag findings)
    {
        var errors = findings.ToList().Where(finding => finding.Severity == Severity.Error).ToList();
        return new(
            errors is [var only] && only.Code == Codes.RenameRefused.Id
                ? $"{only.Message}. {only.Hint}"
                : $"Fix these errors before renaming:\n{List(errors)}"
        );
    }

    private static string List(IReadOnlyList<Diagnostic> findings) =>
        string.Join('\n', findings.Take(MostListed).Select(finding => $"{finding.Position}: {finding.Message}"))
        + (findings.Count > MostListed ? $"\nThere are {findings.Count - MostListed} more." : "");

    /// <summary>Throws where there is no id that can be renamed, with the reason.</summary>
    private NameInFile FindName()
    {
        var snapshot = file.State.Opener.Open(file.State.Unsaved, cancellation);
        if (file.State.Opener.SkippedCode(snapshot))
        {
            throw new RequestException("The project's C# may name this id, and it is run only in a trusted folder.");
        }

        if (BrokenFiles.In(snapshot.Analysis).Any(broken => broken.Position.File.Path == file.Path))
        {
            throw new RequestException("Fix this file's syntax first, since a broken file cannot be edited.");
        }

        var name = file.IsForeign ? null : NameInFile.Find(file, cursor, snapshot);
        if (name is null or { Type: NameTypes.File or NameTypes.Text })
        {
            throw new RequestException(
                "Only an id of the pack can be renamed. Its file and its texts' keys follow it."
            );
        }

        // A definition's id goes for all that it generates, and so has no type.
        var isDefined = snapshot.Project?.Definitions.Definitions.Any(definition => definition.Id == name.Name) == true;
        name = isDefined ? name with { Type = null } : name;
        var findings = new DiagnosticBag();
        return RenameSubject.Find(snapshot, name.Name, name.Type, findings) is null ? throw Refusal(findings) : name;
    }
}
