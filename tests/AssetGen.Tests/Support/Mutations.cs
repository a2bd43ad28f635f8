using CsCheck;

namespace AssetGen.Tests.Support;

internal static class Mutations
{
    private static readonly string[] Scraps =
    [
        "",
        "",
        "",
        "\n",
        "\r",
        "\t",
        " ",
        "\"",
        "'",
        "\\",
        "#",
        "=",
        ":",
        ",",
        ";",
        "{",
        "}",
        "[",
        "]",
        "*a",
        "&a ",
        "- ",
        "!",
        "|",
        "..",
        "/",
        "0",
        "-1",
        "1e999",
        "é",
        "\0",
        "\uFEFF",
        "null",
        "x",
    ];

    /// <summary>The text with up to four stretches of it deleted, or replaced by something that means a lot to a parser.</summary>
    public static Gen<string> Of(string valid) =>
        Gen.Select(
                Gen.Int[0, valid.Length],
                Gen.Int[0, 6],
                Gen.Int[0, Scraps.Length - 1].Select(index => Scraps[index])
            )
            .Array[1, 4]
            .Select(edits => edits.Aggregate(valid, (text, edit) =>
                {
                    var start = Math.Min(edit.Item1, text.Length);
                    return text[..start] + edit.Item3 + text[Math.Min(start + edit.Item2, text.Length)..];
                }));
}
