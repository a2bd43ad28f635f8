using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Storage;

namespace AssetGen.Releases;

/// <summary>A version that was released, with the <see cref="ZipContent.Digest"/> of what it held.</summary>
internal sealed record RecordedVersion(string Version, string Digest, SourcePosition Position);

internal sealed record RecordedId(HeldId Held, SourcePosition Position);

/// <summary>
/// A project's <c>released.txt</c>. Each line stands alone and the lines are sorted, so that the union of two branches'
/// files is the right merge.
/// </summary>
internal sealed class ReleaseRecord
{
    public const string FileName = "released.txt";

    public const int Format = 1;

    public List<RecordedVersion> Versions { get; } = [];

    public List<RecordedId> Ids { get; } = [];

    /// <summary>The file has the name but is no record, so it must not be replaced.</summary>
    public bool IsForeign { get; init; }

    /// <summary>Empty where the project has made no release.</summary>
    public static ReleaseRecord Read(ProjectFolder project, DiagnosticBag diagnostics) =>
        project.Read(FileName) is { } bytes
            ? new ReleaseRecordReader(SourceFile.Decode(FileName, bytes), diagnostics).Read()
            : new();

    public RecordedVersion? Find(string version) => Versions.Find(known => known.Version == version);

    /// <summary>The file with one more release in it. No id is dropped, since players keep what earlier versions gave them.</summary>
    public byte[] ToBytesWith(string version, string digest, IEnumerable<HeldId> held)
    {
        var ids = held.Concat(Ids.Select(recorded => recorded.Held))
            .DistinctBy(id => (id.Kind == HeldId.Creature, id.Id.ToUpperInvariant()))
            .Select(id => $"{id.Kind} {id.Id}");
        var versions = Versions
            .Select(known => $"version {known.Version} {known.Digest}")
            .Append($"version {version} {digest}")
            .Distinct();
        string[] lines =
        [
            "# Written by 'assetgen release': the released versions, and the ids that players' worlds can hold. Commit it.",
            $"format {Format}",
            .. ids.Concat(versions).Order(StringComparer.Ordinal),
        ];
        return Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n");
    }
}
