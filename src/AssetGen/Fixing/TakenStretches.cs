using AssetGen.Diagnostics;

namespace AssetGen.Fixing;

/// <summary>The stretches of text that the fixes of one pass edit.</summary>
internal sealed class TakenStretches
{
    private readonly Dictionary<string, List<TextEdit>> byFile = [];

    /// <summary>
    /// False, and nothing is taken, where an edit overlaps or touches an earlier one. The very same edit may come twice,
    /// as when several items have one fault from their defaults.
    /// </summary>
    public bool TryTake(IReadOnlyList<TextEdit> edits)
    {
        if (edits.Any(edit => byFile.GetValueOrDefault(edit.File.Path)?.Exists(taken => Clash(edit, taken)) == true))
        {
            return false;
        }

        foreach (var edit in edits)
        {
            byFile.TryAdd(edit.File.Path, []);
            byFile[edit.File.Path].Add(edit);
        }

        return true;
    }

    private static bool Clash(TextEdit first, TextEdit second)
    {
        var isSame =
            Compare(first.Start, second.Start) == 0
            && Compare(first.End, second.End) == 0
            && first.NewText == second.NewText;
        return !isSame && Compare(first.Start, second.End) <= 0 && Compare(second.Start, first.End) <= 0;
    }

    private static int Compare(SourcePosition left, SourcePosition right) =>
        left.Line != right.Line ? left.Line - right.Line : left.Column - right.Column;
}
