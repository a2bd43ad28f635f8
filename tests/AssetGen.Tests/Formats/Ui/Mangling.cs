using CsCheck;

namespace AssetGen.Tests.Formats.Ui;

internal static class Mangling
{
    /// <summary>The text with a few stretches replaced by scraps of its own language.</summary>
    public static Gen<string> Of(string text, params string[] scraps) =>
        Gen.Select(Gen.Int[0, text.Length], Gen.Int[0, 6], Gen.Int[0, scraps.Length - 1])
            .Array[1, 4]
            .Select(edits =>
                edits.Aggregate(text, (mangled, edit) =>
                    mangled[..Math.Min(edit.Item1, mangled.Length)]
                    + scraps[edit.Item3]
                    + mangled[Math.Min(edit.Item1 + edit.Item2, mangled.Length)..]
                )
            );
}
