using AssetGen.Diagnostics;
using AssetGen.Loading;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Speed;

/// <summary>
/// What the last build read, wrote and reported. While the inputs have the same content and the outputs the same
/// sizes and times, a build would change nothing, so its result is given again without the work.
/// </summary>
internal sealed class BuildStamp(string root, BuildOptions options, OutputFolder dist, OutputFolder generated)
{
    private const string CacheName = "build.bin";

    /// <summary>Null where a build must always run: it is asked to look at the disk, or leans on a whole folder.</summary>
    private readonly ulong? call = options is { Verify: false, Zip: false, ZipPath: null }
        ? FingerprintOf(root, options, dist)
        : null;

    /// <summary>How the last build left the output folder; known once <see cref="Replay"/> has been tried.</summary>
    public ulong? LastState { get; private set; }

    public BuildResult? Replay()
    {
        var faults = new DiagnosticBag();
        var project = new ProjectFolder(root, faults);
        if (call is not { } key || project.Cache.Find(CacheName, key) is not { } bytes)
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes));
        LastState = reader.ReadUInt64();
        var isCurrent =
            reader
                .ReadAll(() => new Input(reader.ReadString(), reader.ReadBoolean(), reader.ReadUInt64()))
                .TrueForAll(input =>
                    input
                    == (
                        input.IsFolder
                            ? Input.OfFolder(input.Path, project.List(input.Path))
                            : Input.OfFile(input.Path, project.Read(input.Path))
                    )
                )
            && LastState == FolderListing.StateOf(dist)
            && reader.ReadUInt64() == FolderListing.StateOf(generated)
            && (ReadOptional(reader) is not { } code || code == ProjectLoader.RunCode(project, faults))
            && !faults.HasErrors;
        return isCurrent
            ? new BuildResult(reader.ReadFindings())
            {
                Summary = new(0, reader.ReadInt32(), 0),
                Target = Version.Parse(reader.ReadString()),
                Folder = dist,
                Inputs = project.Inputs,
            }
            : null;
    }

    /// <summary>For a build that has succeeded.</summary>
    public void Keep(ProjectFolder project, Version target, WriteSummary summary, IReadOnlyList<Diagnostic> findings)
    {
        if (call is not { } key || summary.States is not [{ } distState, { } generatedState])
        {
            return;
        }

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(distState);
        writer.WriteAll(project.Inputs.All, input =>
        {
            writer.Write(input.Path);
            writer.Write(input.IsFolder);
            writer.Write(input.Hash);
        });
        writer.Write(generatedState);
        WriteOptional(writer, project.Inputs.Code);
        writer.WriteFindings(findings);
        writer.Write(summary.Written + summary.Kept);
        writer.Write(target.ToString());
        project.Cache.Keep(CacheName, key, bytes.ToArray());
    }

    private static ulong? FingerprintOf(string root, BuildOptions options, OutputFolder dist)
    {
        var print = new Fingerprint()
            .Add(dist.Root)
            .Add(options.Strict ? 1 : 0)
            .Add(options.Target)
            .Add(options.Game)
            .Add(options.With.Count);
        foreach (var code in options.Severities)
        {
            print.Add(code.Id).Add((long)code.Severity);
        }

        foreach (var source in Surroundings.Locate(new(options.Game, options.With, root, options.Variable)))
        {
            if (new FileInfo(RealPath.Of(source)) is not { Exists: true } file)
            {
                return null;
            }

            print.Add(source).Add(file.Length).Add(file.LastWriteTimeUtc.Ticks);
        }

        return print.Value;
    }

    private static void WriteOptional(BinaryWriter writer, ulong? hash)
    {
        writer.Write(hash is not null);
        writer.Write(hash ?? 0);
    }

    private static ulong? ReadOptional(BinaryReader reader) =>
        (reader.ReadBoolean(), reader.ReadUInt64()) is (true, var hash) ? hash : null;
}
