using AssetGen.Diagnostics;
using AssetGen.Storage.CodePages;

namespace AssetGen.Storage;

/// <summary>An author's folder. Every read of a build goes through here. Paths are relative, with forward slashes.</summary>
/// <param name="root">Null for a pack that is declared in memory and has only the built-in files.</param>
/// <param name="diagnostics">Takes the files that cannot be read.</param>
internal sealed class ProjectFolder(string? root, DiagnosticBag diagnostics)
{
    public const string SettingsFile = "assetgen.yaml";

    public const string CacheFolder = ".assetgen";

    /// <summary>Holds the files of the game that <c>game take</c> has stored.</summary>
    public const string TakenFolder = "game.taken";

    /// <summary>Listing this gives what lies beside the settings and may be meant as a source. A folder ends in a slash.</summary>
    public const string Top = ".";

    /// <summary>The folders that a build reads, and so must never write into.</summary>
    public static readonly string[] InputFolders =
    [
        "definitions",
        "assets",
        "public",
        "overlay",
        "lang",
        "templates",
        "ui",
        TakenFolder,
    ];

    private readonly ProjectPaths paths = new(root ?? "");

    public string? Root { get; } = root;

    public BuildCache Cache { get; init; } = CacheOf(root);

    public UnsavedFiles Unsaved { get; init; } = UnsavedFiles.None;

    public ReadMemory Memory { get; init; } = ReadMemory.None;

    public InputLog Inputs { get; private init; } = new();

    /// <summary>Folders that are listed as empty.</summary>
    private IReadOnlyList<string> Ignored { get; init; } = [];

    public static BuildCache CacheOf(string? root) => new(root is null ? null : Path.Combine(root, CacheFolder));

    public static bool IsSettings(string path) =>
        Path.GetFileName(path).Equals(SettingsFile, StringComparison.OrdinalIgnoreCase);

    public static bool IsProject(string folder) => File.Exists(new ProjectPaths(folder).FullPathOf(SettingsFile));

    /// <summary>The project that a folder or settings file names; without either, the nearest one upwards.</summary>
    public static string? Locate(string? path, string workingFolder)
    {
        if (path is null)
        {
            var folder = workingFolder;
            while (folder is not null && !IsProject(folder))
            {
                folder = Path.GetDirectoryName(folder);
            }

            return folder;
        }

        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, workingFolder));
        var named = IsSettings(full) ? Path.GetDirectoryName(full) : full;
        return named is not null && IsProject(named) ? named : null;
    }

    /// <summary>The same folder, whose reads count as the same build's, with another place for their faults.</summary>
    public ProjectFolder ReportingTo(DiagnosticBag other) =>
        new(Root, other)
        {
            Inputs = Inputs,
            Cache = Cache,
            Unsaved = Unsaved,
            Memory = Memory,
            Ignored = Ignored,
        };

    /// <summary>The same folder, in which some folders seem to be empty.</summary>
    public ProjectFolder Ignoring(IReadOnlyList<string> folders) =>
        new(Root, diagnostics)
        {
            Inputs = Inputs,
            Cache = Cache,
            Unsaved = Unsaved,
            Memory = Memory,
            Ignored = folders,
        };

    /// <summary>Where a file is on disk, which on Linux may be under a name in another case.</summary>
    public string FullPathOf(string path) => paths.FullPathOf(path);

    /// <summary>The files at any depth, in order, less hidden ones and editors' litter.</summary>
    public IReadOnlyList<string> List(string folder)
    {
        if (Ignored.Contains(folder))
        {
            return [];
        }

        var files =
            Root is null ? []
            : folder == Top ? FolderWalk.ListTop(Root)
            : Memory.Recall("folder " + folder, diagnostics, faults =>
                FolderWalk.List(folder, Path.IsPathRooted(folder) ? [folder] : paths.FindAll(folder), faults)
            );
        files = Unsaved.IsEmpty || folder == Top ? files : Unsaved.Apply(folder + "/", files);
        Inputs.Add(Input.OfFolder(folder, files));
        return files;
    }

    /// <summary>Null where there is no such file, or after reporting that it cannot be read.</summary>
    public byte[]? Read(string path, int limit = Limits.FileBytes)
    {
        var content = Unsaved.TryRead(path, out var unsaved)
            ? unsaved
            : Memory.Recall($"file {limit} {path}", diagnostics, faults => ReadFromDisk(path, limit, faults));
        Inputs.Add(Input.OfFile(path, content));
        if (IsMissingSource(path, content))
        {
            diagnostics.Report(Codes.SourceNotDownloaded, SourcePosition.Of(path), $"the file {LfsPointer.Fault}");
        }

        return content;
    }

    /// <summary>A file that is copied into the pack is left to the checks, which judge it as in anyone's pack.</summary>
    private static bool IsMissingSource(string path, byte[]? content) =>
        LfsPointer.Is(content)
        && path.Split('/')[0] switch
        {
            "public" or "overlay" => false,
            "ui" => Path.GetExtension(path) is not (".png" or ".ogg"),
            _ => true,
        };

    private byte[]? ReadFromDisk(string path, int limit, DiagnosticBag faults)
    {
        if (Root is null || paths.FullPathOf(path) is var full && !File.Exists(full))
        {
            return null;
        }

        try
        {
            var file = new FileInfo(full);
            var length = (file.LinkTarget is null ? file : (FileInfo?)file.ResolveLinkTarget(true))?.Length;
            if (length <= limit)
            {
                // A pipe or a device has no length either, and reading one would never end.
                return length == 0 ? [] : ReadShared(file.FullName);
            }

            faults.Report(
                Codes.OverLimit,
                SourcePosition.Of(path),
                $"the file is larger than {limit / Limits.Megabyte} MB"
            );
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            faults.Report(Codes.Unreadable, SourcePosition.Of(path), failure.Message);
        }

        return null;
    }

    /// <summary>A format that knows the language of its <paramref name="passages"/> helps to tell a legacy code page.</summary>
    public SourceFile? ReadText(string path, Func<string, IEnumerable<Passage>>? passages = null) =>
        ReadTextUpTo(Limits.TextFileBytes, path, passages);

    public SourceFile? ReadTextUpTo(int limit, string path, Func<string, IEnumerable<Passage>>? passages = null) =>
        Read(path, limit) is not { } bytes || IsMissingSource(path, bytes) ? null
        : TextDecoding.IsLegacy(bytes) || ChanceUtf8.Is(bytes)
            ? LegacyText.Read(path, bytes, passages ?? (text => Passage.LinesOf(path, text)), diagnostics)
        : SourceFile.Decode(path, bytes);

    /// <summary>The project's file, or else the built-in one that it would replace.</summary>
    public byte[]? ReadOrBuiltIn(string path) => Read(path) ?? BuiltIn.Find(path);

    public IEnumerable<string> ListWithBuiltIn(string folder) => BuiltIn.List(folder).Union(List(folder));

    /// <summary>Excel holds a file open for writing while it shows it, so a reader must allow for a writer.</summary>
    private static byte[] ReadShared(string path)
    {
        using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        var content = GC.AllocateUninitializedArray<byte>((int)stream.Length);
        stream.ReadExactly(content);
        return content;
    }
}
