namespace AssetGen.Diagnostics;

/// <summary>The lines that git leaves in a file where a merge has a conflict.</summary>
internal static class MergeMarkers
{
    public static bool IsMarker(ReadOnlySpan<char> line) =>
        line.Length >= 7 && line[..7] is "<<<<<<<" or "|||||||" or "=======" or ">>>>>>>";
}
