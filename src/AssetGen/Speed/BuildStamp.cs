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
internal sealed class BuildStamp(string root, BuildOptions options)
{
    private const string CacheName = "build.bin";

    /// <summary>Null where a build must always run: it is asked to look at the disk, or leans on a whole folder.</summary>
    private readonly ulong? call = options is { Verify: false, Zip: false, ZipPath: null }
        ? FingerprintOf(root, options)
        : null;

    private OutputFolder? lastFolder;
    private ulong? lastState;

    /// <summary>How the last build left a folder, if it wrote there; known once <see cref="Replay"/> has been tried.</summary>
    public ulong? LastStateOf(OutputFolder folder) => folder == lastFolder ? lastState : null;

    public BuildResult? Replay()
    {
        var faults = new DiagnosticBag();
        var project = new ProjectFolder(root, faults);
        if (call is not { } key || project.Cache.Find(CacheName, key) is not { } bytes)
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes));

        // The project's settings choose the output folder and some of the mods, so the stamp holds their paths.
        var dist = OutputFolder.At(reader.ReadString(), root) with { HoldsProject = reader.ReadBoolean() };
        (lastFolder, lastState) = (dist, reader.ReadUInt64());
        project.Inputs.Packs = reader.ReadAll(() => new PackInput(reader.ReadString(), reader.ReadUInt64()));
        var isCurrent =
            project.Inputs.Packs.All(pack => pack == PackInput.Of(pack.Path))
            && reader
                .ReadAll(() => new Input(reader.ReadString(), reader.ReadBoolean(), reader.ReadUInt64()))
                .TrueForAll(input =>
                    input
                    == (
                        input.IsFolder
                            ? Input.OfFolder(input.Path, project.List(input.Path))
                            : Input.OfFile(input.Path, project.Read(input.Path))
                    )
                )
            && lastState == FolderListing.StateOf(dist)
            && reader.ReadUInt64() == FolderListing.StateOf(OutputFolder.At(OutputFolder.Generated, root))
            && (ReadOptional(reader) is not { } code || code == ProjectLoader.RunCode(project, faults))
            && !faults.HasErrors;
        return isCurrent
            ? new BuildResult(reader.ReadFindings())
            {
                Summary = new(0, reader.ReadInt32(), 0),
                Target = Version.Parse(reader.ReadString()),
                Baselined = reader.ReadInt32(),
                Folder = dist,
                Inputs = project.Inputs,
            }
            : null;
    }

    /// <summary>For a build that has succeeded.</summary>
    public void Keep(ProjectFolder project, BuildResult result)
    {
        if (
            call is not { } key
            || result
                is not {
                    Folder: { } dist,
                    Target: { } target,
                    Summary: { States: [{ } distState, { } generatedState] } summary
                }
            || project.Inputs.Packs.Any(pack => pack.State is null)
        )
        {
            return;
        }

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(dist.Root);
        writer.Write(dist.HoldsProject);
        writer.Write(distState);
        writer.WriteAll(project.Inputs.Packs, pack =>
        {
            writer.Write(pack.Path);
            writer.Write(pack.State ?? 0);
        });
        writer.WriteAll(project.Inputs.All, input =>
        {
            writer.Write(input.Path);
            writer.Write(input.IsFolder);
            writer.Write(input.Hash);
        });
        writer.Write(generatedState);
        WriteOptional(writer, project.Inputs.Code);
        writer.WriteFindings(result.Diagnostics);
        writer.Write(summary.Written + summary.Kept);
        writer.Write(target.ToString());
        writer.Write(result.Baselined);
        project.Cache.Keep(CacheName, key, bytes.ToArray());
    }

    private static ulong? FingerprintOf(string root, BuildOptions options)
    {
        var print = new Fingerprint()
            .Add(root)
            .Add(options.Output)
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
