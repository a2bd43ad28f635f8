using AssetGen.Diagnostics;

namespace AssetGen.Output;

/// <summary>A folder that a pack is written to.</summary>
/// <param name="Root">Its full path.</param>
/// <param name="Label">What findings call it, such as <c>dist</c>.</param>
internal sealed record OutputFolder(string Root, string Label)
{
    public const string Dist = "dist";

    public const string Generated = "generated";

    /// <summary>All that the game looks for at a pack's root.</summary>
    public static IReadOnlyList<string> PackEntries =>
        ["manifest.json", "icon-256.png", "Common", "Cosmetics", "Server"];

    /// <summary>True for a hand-written pack at a repository's root, where the project's own files lie too.</summary>
    public bool HoldsProject { get; init; }

    /// <summary>Named from <paramref name="basis"/> where it lies inside it.</summary>
    public static OutputFolder At(string path, string basis)
    {
        var root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, basis));
        var relative = Path.GetRelativePath(basis, root);
        return new(root, (relative.StartsWith("..", StringComparison.Ordinal) ? root : relative).Replace('\\', '/'));
    }

    /// <summary>Whether a file or folder in here belongs to the pack.</summary>
    public bool IsOfPack(string relative) => !HoldsProject || PackEntries.Contains(relative.Split('/')[0]);

    public string PathOf(string relative) => Path.Combine(Root, relative);

    public string LabelOf(string relative) => $"{Label}/{relative}";

    public SourcePosition PositionOf(string relative) => SourcePosition.Of(LabelOf(relative));
}
