using System.IO.Compression;
using AssetGen.Building;
using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Speed;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Operations;

/// <summary>Builds a project straight into a folder of its own among the mods of a game or a server.</summary>
internal static class Installer
{
    public static BuildResult Install(string root, string modsFolder, BuildOptions options)
    {
        var loaded = new PackWorkspace(root, options).Load();
        using var ahead = new WorkAhead(loaded.Folder.Cache);
        var built = PackGenerator.Generate(loaded, ahead.Add);
        var snapshot = Snapshot.Analyse(loaded, built);
        var findings = PackChecker.Check(snapshot);
        var target = Path.Combine(modsFolder, ProjectOutput.NameOf(built, loaded.Existing));
        var others = (Directory.Exists(modsFolder) ? Directory.GetFileSystemEntries(modsFolder) : [])
            .Where(other => !RealPath.IsWithin(other, target))
            .Select(other => OutputFolder.At(other, root))
            .ToList();
        var earlier = EarlierInstalls.Find(others, new(root, built.ModId), built.Pack, findings);
        if (snapshot.Analysis.Find(Pack.ManifestPath) is { } manifest && IdOf(manifest.Content) is { } id)
        {
            foreach (var twin in others.Except(earlier).Where(other => id == IdOf(ReadManifest(other.Root))))
            {
                findings.Report(Codes.PackInstalledTwice, manifest.Position, $"{twin.Label} has the id {id} too");
            }
        }

        var output = new ProjectOutput(root, options with { Output = target }, loaded.Existing)
        {
            IsInstalling = true,
            Abandoned = earlier,
        };
        return output.Write(built, findings, ahead);
    }

    private static string? IdOf(byte[]? manifest) =>
        manifest is not null && JsonFile.Read(Pack.ManifestPath, manifest, new DiagnosticBag())?.Root is { } json
            ? $"{json.Get("Group").Text}:{json.Get("Name").Text}"
            : null;

    /// <summary>Null for whatever is no pack or cannot be read: other people's mods are not ours to judge here.</summary>
    private static byte[]? ReadManifest(string path)
    {
        if (!PackSource.IsArchive(path))
        {
            return new ProjectFolder(path, new DiagnosticBag()).Read(Pack.ManifestPath, Limits.TextFileBytes);
        }

        try
        {
            using var archive = ZipFile.OpenRead(path);
            if (archive.GetEntry(Pack.ManifestPath) is not { Length: <= Limits.TextFileBytes } entry)
            {
                return null;
            }

            using var stream = entry.Open();
            var content = new byte[entry.Length];
            stream.ReadExactly(content);
            return content;
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
