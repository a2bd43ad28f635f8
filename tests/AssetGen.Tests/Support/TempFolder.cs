using System.Text;

namespace AssetGen.Tests.Support;

/// <summary>A folder outside the checkout that lasts for one test.</summary>
internal class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("assetgen-test-").FullName;

    public string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public bool Has(string relative) => Path.Exists(PathOf(relative));

    public string Read(string relative) => File.ReadAllText(PathOf(relative));

    public byte[] ReadBytes(string relative) => File.ReadAllBytes(PathOf(relative));

    public string Write(string relative, string text) => Write(relative, Encoding.UTF8.GetBytes(text));

    public string Write(string relative, byte[] bytes)
    {
        var path = PathOf(relative);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>Copies a folder's sources, without what a build may have left in it.</summary>
    public void CopyFrom(string folder, string target = "")
    {
        foreach (var path in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
        {
            var relative = Path.GetRelativePath(folder, path).Replace('\\', '/');
            if (
                relative.Split('/')
                is not (["dist" or "generated" or ".assetgen" or "bin" or "obj", ..] or [[.., '.', 'z', 'i', 'p']])
            )
            {
                Write(Path.Combine(target, relative), File.ReadAllBytes(path));
            }
        }
    }

    /// <summary>The files at any depth under a folder, relative to it, in order.</summary>
    public string[] Files(string relative = "") =>
        [
            .. Directory
                .EnumerateFiles(PathOf(relative), "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(PathOf(relative), path).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>Each file's path and hash, for telling whether two folders, or two moments, hold the same.</summary>
    public string[] Fingerprint(string relative = "") =>
        [
            .. Files(relative)
                .Select(file =>
                    $"{file} {System.IO.Hashing.XxHash64.HashToUInt64(ReadBytes(Path.Combine(relative, file))):x16}"
                ),
        ];

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
