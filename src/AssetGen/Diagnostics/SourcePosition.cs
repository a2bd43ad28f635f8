using System.Globalization;

namespace AssetGen.Diagnostics;

/// <summary>A place in a file; line and column count from 1.</summary>
internal readonly record struct SourcePosition(SourceFile File, int Line, int Column)
{
    /// <summary>A file or folder as a whole, which has no line to show.</summary>
    public static SourcePosition Of(string path) => new SourceFile(path).Start;

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{File.Path}({Line},{Column})");
}
