using AssetGen.Formats;

namespace AssetGen.Game;

/// <summary>The versions of the game that can be a target, each a major and a minor number.</summary>
internal static class GameVersions
{
    /// <summary>Oldest first.</summary>
    public static IReadOnlyList<Version> All { get; } =
        FactTable.Read("versions").ConvertAll(fact => Version.Parse(fact["version"]));

    public static Version Newest => All[^1];

    /// <summary>"0.5, 0.6 or 0.7".</summary>
    public static string Listed => $"{string.Join(", ", All.SkipLast(1))} or {Newest}";

    public static Version? Find(string text) => All.FirstOrDefault(version => version.ToString() == text);

    /// <summary>The major and minor number of a release such as <c>0.7.2-pre.4</c>. Null for a dated build, or any other text.</summary>
    public static Version? MinorOf(string? release) =>
        release?.Split('.', '-') is [{ Length: < 4 } major, var minor, ..]
        && Version.TryParse($"{major}.{minor}", out var version)
            ? version
            : null;

    /// <summary>Where a manifest's <c>ServerVersion</c> admits only versions that are later than all known ones, the first of those.</summary>
    public static Version? FirstUnknownAdmittedBy(string? range) =>
        range is not null
        && AdmittedBy(range) is []
        && VersionSpan.Of(range).Max(span => span.From) is { } first
        && new Version(first.Major, first.Minor) is var minor
        && minor > Newest
            ? minor
            : null;

    /// <summary>Those of which a manifest's <c>ServerVersion</c> admits any release. No range admits all.</summary>
    public static IReadOnlyList<Version> AdmittedBy(string? range) =>
        range is null || VersionRange.IsDatedBuild(range) || VersionRange.FindFault(range) is not null
            ? All
            : [.. All.Where(version => VersionSpan.Of(range).Exists(VersionSpan.OfMinor(version).Overlaps))];

    /// <summary>The target where none is given.</summary>
    public static Version For(string? range) => AdmittedBy(range) is [.., var newest] ? newest : Newest;
}
