using AssetGen.Storage;

namespace AssetGen.Importing;

/// <summary>
/// A hidden folder in which a project is written, so that it appears under its own name only when it is whole. What a
/// killed import left there is removed by the next one.
/// </summary>
internal sealed class StagedProject : IDisposable
{
    private const string Name = FileNames.ReservedPrefix + "import";

    /// <summary>With the prefix, a name of this many letters of any script is short enough for every file system.</summary>
    private const int LongestSuffix = 60;

    private readonly string target;
    private readonly string staging;
    private readonly bool fillsFolder;

    /// <summary>Keeps a second import to the same folder from taking this one's files for leftovers.</summary>
    private readonly FileStream claim;

    public StagedProject(string target)
    {
        this.target = target = Path.TrimEndingDirectorySeparator(target);

        // A folder that exists is filled and not replaced, since it may be a mount point or a shell's working folder.
        fillsFolder = Directory.Exists(target);
        var suffix = string.Concat(Path.GetFileName(target).EnumerateRunes().Take(LongestSuffix - 1));
        staging = fillsFolder
            ? Path.Combine(target, Name)
            : Path.Combine(Path.GetDirectoryName(target) ?? target, $"{Name}-{suffix}");
        if (new DirectoryInfo(staging).LinkTarget is not null)
        {
            throw new IOException($"'{staging}' is a link, and an import needs that name.");
        }

        Directory.CreateDirectory(staging);
        claim = new(Path.Combine(staging, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        Root = Path.Combine(staging, "project");
    }

    /// <summary>The folder to write the project into.</summary>
    public string Root { get; }

    public static bool IsLeftover(string path) => Path.GetFileName(path) == Name;

    /// <summary>Removes what an earlier import left.</summary>
    public void Clear()
    {
        if (Directory.Exists(Root))
        {
            Directory.Delete(Root, recursive: true);
        }
    }

    public void Commit()
    {
        if (!fillsFolder)
        {
            Directory.Move(Root, target);
            return;
        }

        // The settings go last, because nothing builds without them.
        var names = Directory
            .GetFileSystemEntries(Root)
            .Select(path => Path.GetFileName(path))
            .OrderBy(name => name == ProjectFolder.SettingsFile);
        List<string> moved = [];
        try
        {
            foreach (var name in names)
            {
                Directory.Move(Path.Combine(Root, name), Path.Combine(target, name));
                moved.Add(name);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            moved.ForEach(name => Directory.Move(Path.Combine(target, name), Path.Combine(Root, name)));
            throw;
        }
    }

    public void Dispose()
    {
        try
        {
            using (claim)
            {
                Clear();
            }

            Directory.Delete(staging, recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // A virus scanner may hold a file. The hidden folder is no part of the project, so the import stands.
        }
    }
}
