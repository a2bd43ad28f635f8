using AssetGen.Diagnostics;
using AssetGen.Storage;

namespace AssetGen.Packs;

internal sealed class FolderSource : PackSource
{
    private readonly string root;

    public FolderSource(string root, DiagnosticBag diagnostics)
    {
        this.root = root;
        Walk(new DirectoryInfo(root), "", diagnostics, links: []);
    }

    public override Stream OpenStream(string path) =>
        new FileStream(Path.Combine(root, path), FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0);

    protected override byte[] Read(string path, int length) => File.ReadAllBytes(Path.Combine(root, path));

    private void Walk(DirectoryInfo folder, string prefix, DiagnosticBag diagnostics, HashSet<string> links)
    {
        foreach (var entry in folder.EnumerateFileSystemInfos())
        {
            var path = prefix + entry.Name;
            if (FileNames.IsLitter(entry.Name))
            {
                Litter.Add(path);
                continue;
            }

            if (FolderWalk.ReportUnnamable(entry, path, diagnostics))
            {
                continue;
            }

            switch (entry.Attributes.HasFlag(FileAttributes.ReparsePoint) ? Follow(entry, links) : entry)
            {
                case DirectoryInfo inner:
                    Walk(inner, path + "/", diagnostics, links);
                    break;
                case FileInfo file:
                    Add(path, file.Length);
                    break;
                default:
                    diagnostics.Report(
                        Codes.LinkNotFollowed,
                        SourcePosition.Of(path),
                        "this link leads out of the pack, round in a circle or to nothing"
                    );
                    break;
            }
        }
    }

    /// <summary>Someone else's pack must not get a file of this machine shown in a log or copied into a project.</summary>
    private FileSystemInfo? Follow(FileSystemInfo link, HashSet<string> links)
    {
        try
        {
            var target = RealPath.Of(link.FullName);
            return !RealPath.IsWithin(target, root) ? null
                : File.Exists(target) ? new FileInfo(target)
                : Directory.Exists(target)
                && !RealPath.IsWithin(Path.GetDirectoryName(link.FullName) ?? root, target)
                && links.Add(link.FullName)
                    ? new DirectoryInfo(target)
                : null;
        }
        catch (IOException)
        {
            return null;
        }
    }
}
