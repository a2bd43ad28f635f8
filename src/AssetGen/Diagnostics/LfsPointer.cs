namespace AssetGen.Diagnostics;

/// <summary>The three lines of text that Git leaves in place of a large file which it has not downloaded.</summary>
internal static class LfsPointer
{
    /// <summary>The format allows no larger pointer, so a larger file need not be read.</summary>
    public const int MostBytes = 1024;

    /// <summary>Completes "the file ...".</summary>
    public const string Fault = "is a Git LFS pointer, and its content has not been downloaded";

    public const string Cure =
        "Run 'git lfs install' and 'git lfs pull' in a clone of the repository. In a GitHub workflow, give "
        + "actions/checkout 'lfs: true'.";

    public static bool Is(ReadOnlySpan<byte> content) =>
        content.Length <= MostBytes && content.StartsWith("version https://git-lfs.github.com/spec/"u8);
}
