using AssetGen.Diagnostics;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Operations;

internal static class GameTaker
{
    /// <summary>Stores just the files of the game that the project's pack is made from, and removes those that it no longer is.</summary>
    public static BuildResult Take(string root, BuildOptions options)
    {
        // Without the checks, which read far more of the game and change no byte of the pack.
        var snapshot = new PackWorkspace(root, options with { IgnoresTaken = true }).OpenProject();
        var diagnostics = snapshot.CopyFindings();
        var folder = OutputFolder.At(new ProjectFolder(root, diagnostics).FullPathOf(ProjectFolder.TakenFolder), root);
        if (snapshot.Analysis.Surroundings.Game is not { IsIndex: false } game)
        {
            diagnostics = new();
            diagnostics.Report(
                Codes.BadGame,
                SourcePosition.Of(Path.GetFileName(options.Game ?? root)),
                "this does not hold the game's files",
                "Give the game's Assets.zip, or a folder that it is unpacked in. An index has only their names."
            );
            return new(diagnostics);
        }

        var taken = new Pack();
        foreach (var path in game.Consulted.Order(StringComparer.Ordinal))
        {
            if (game.Read(path) is { } content)
            {
                taken.Add(PackFile.Copied(path, content, path), diagnostics);
            }
        }

        var summary =
            diagnostics.HasFailed ? null
            : taken.Files is [] && !Directory.Exists(folder.Root) ? new(0, 0, 0)
            : new PackWriter(diagnostics) { Force = options.Force }.Write(new Delivery(folder, taken));
        return new(diagnostics) { Summary = summary, Folder = folder };
    }
}
