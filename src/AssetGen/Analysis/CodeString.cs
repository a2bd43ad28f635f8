using AssetGen.Diagnostics;
using AssetGen.Formats.Java;
using AssetGen.Packs;

namespace AssetGen.Analysis;

/// <summary>A string that a plugin's code holds.</summary>
/// <param name="Constant">The text, and how the code uses it.</param>
/// <param name="File">The source file, or the class, which has no text to show.</param>
/// <param name="Owner">The other mod that holds it; null for the pack's own code.</param>
internal sealed record CodeString(JavaString Constant, SourceFile File, Neighbour? Owner)
{
    public string Text => Constant.Text;

    public bool HasSource => Constant.Span is not null;

    /// <summary>The literal with its quotes, or the class as a whole.</summary>
    public SourcePosition Position => Constant.Span is var (start, end) ? File.Between(start, end) : File.Start;
}
