using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Speed;

/// <summary>
/// Stages files for an output folder that does not exist yet. Every file will be written there and none can be in
/// the way, so there is no need to wait for the writer's plan.
/// </summary>
internal sealed class EarlyStaging : IDisposable
{
    private readonly OutputFolder folder;
    private readonly FolderLock held;
    private readonly StagingFolder staging;
    private volatile bool hasFailed;

    private EarlyStaging(OutputFolder folder, FolderLock held) =>
        (this.folder, this.held, staging) = (folder, held, new StagingFolder(folder));

    /// <summary>Null after a failure, which the writer then meets again and reports.</summary>
    public StagingFolder? Staged => hasFailed ? null : staging;

    /// <summary>Null where the folder exists. Otherwise the folder is locked until the result is disposed.</summary>
    public static EarlyStaging? IfNew(OutputFolder folder)
    {
        var held = new FolderLock(folder.Root);
        if (!Path.Exists(folder.Root) && new FileInfo(folder.Root).LinkTarget is null)
        {
            return new(folder, held);
        }

        held.Dispose();
        return null;
    }

    public void Add(PackFile file)
    {
        try
        {
            // Large files are left to the writer, which bounds the memory that they take together.
            if (file.Weight <= Limits.KeptBytes)
            {
                Staged?.Add(file);
            }
        }
        catch (Exception failure) when (PackWriter.IsRefusal(failure))
        {
            hasFailed = true;
        }
    }

    public void Dispose()
    {
        using (held)
        {
            staging.Delete();
            StagedSync.DeleteIfEmpty(folder.Root);
        }
    }
}
