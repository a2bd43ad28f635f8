using System.Text;
using AssetGen.Diagnostics;

namespace AssetGen.Workspace.Baselines;

/// <summary>
/// Names a place in a file by what stands there, and not by its line. Baselines store these names, so a change to
/// them needs a new format.
/// </summary>
internal sealed class Anchors
{
    private const int MostLetters = 200;

    private readonly Dictionary<SourceFile, JsonAnchors?> jsonFiles = [];

    /// <summary>Any run of spaces or control characters becomes one space, so that the text fits in a column.</summary>
    public static string OnOneLine(string text)
    {
        var line = new StringBuilder();
        foreach (var letter in text)
        {
            if (!char.IsWhiteSpace(letter) && !char.IsControl(letter))
            {
                line.Append(letter);
            }
            else if (line is [.., not ' '])
            {
                line.Append(' ');
            }
        }

        return line.ToString().TrimEnd();
    }

    public string Of(SourcePosition position)
    {
        var line = position.File.LineText(position.Line);
        var anchor = Path.GetExtension(position.File.Path).ToUpperInvariant() switch
        {
            ".LANG" => line.Split('=')[0],
            ".YAML" or ".YML" => InYaml(position),
            _ => JsonOf(position.File)?.At(position) ?? line,
        };
        return OnOneLine(string.Concat(OnOneLine(anchor).EnumerateRunes().Take(MostLetters)));
    }

    /// <summary>The keys of the lines that this one is indented under, its own key, and the word at the place.</summary>
    private static string InYaml(SourcePosition position)
    {
        List<string> keys = [];
        var depth = int.MaxValue;
        for (var number = position.Line; number > 0 && depth > 0; number--)
        {
            var line = position.File.LineText(number);
            var text = line.TrimStart(' ');
            if (text is [not '#', ..] && line.Length - text.Length < depth)
            {
                depth = line.Length - text.Length;
                keys.Insert(0, text.Split(':')[0].TrimStart('-', ' ', '{'));
            }
        }

        var own = position.File.LineText(position.Line);
        var start = Math.Min(position.Column - 1, own.Length);
        var end = Math.Min(position.File.At(position.Line, position.Column).End.Column - 1, own.Length);
        var word = own[start..end];
        return string.Join('.', keys) + (keys is [.., var last] && last == word ? "" : $" {word}");
    }

    /// <summary>JSON is told by its content, since the game gives it many endings.</summary>
    private JsonAnchors? JsonOf(SourceFile file)
    {
        if (!jsonFiles.TryGetValue(file, out var anchors))
        {
            jsonFiles[file] = anchors = file.Text.AsSpan().TrimStart("\uFEFF \t\r\n") is ['{', ..] ? new(file) : null;
        }

        return anchors;
    }
}
