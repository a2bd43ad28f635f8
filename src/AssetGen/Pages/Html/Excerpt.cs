using AssetGen.Diagnostics;

namespace AssetGen.Pages.Html;

/// <summary>Part of a file, such as a style or a script, that keeps its place as it is cut up.</summary>
internal sealed record Excerpt(string Text, SourceFile File, int Start)
{
    public SourcePosition Position => At(0);

    public static Excerpt Of(string text, SourcePosition position) => new(text, position.File, OffsetOf(position));

    /// <summary>With the line ends that the HTML tokenizer makes, since its offsets must be those of the text.</summary>
    public static Excerpt Of(SourceFile file)
    {
        var text = file.Text.Replace("\r\n", "\n").Replace('\r', '\n');
        return new(text, new SourceFile(file.Path, text), 0);
    }

    public static Excerpt Of(HtmlAttribute attribute)
    {
        var start = Of(attribute.Value, attribute.Position);
        return start with { Start = start.Start + attribute.Name.Length + "=\"".Length };
    }

    public SourcePosition At(int offset) => File.AtOffset(Math.Min(Start + offset, File.Text.Length));

    /// <summary>A part of it, without blanks at its ends.</summary>
    public Excerpt Cut(int from, int to) =>
        new(Text[from..to].Trim(), File, Start + to - Text[from..to].TrimStart().Length);

    /// <summary>With blanks in place of each comment.</summary>
    public Excerpt Without(string opening, string closing)
    {
        var letters = Text.ToCharArray();
        for (var from = Text.IndexOf(opening, StringComparison.Ordinal); from >= 0; )
        {
            var to = Text.IndexOf(closing, from + opening.Length, StringComparison.Ordinal) is >= 0 and var end
                ? end + closing.Length
                : Text.Length;
            for (var i = from; i < to; i++)
            {
                letters[i] = letters[i] == '\n' ? '\n' : ' ';
            }

            from = Text.IndexOf(opening, to, StringComparison.Ordinal);
        }

        return this with
        {
            Text = new string(letters),
        };
    }

    /// <summary>The parts between separators that are outside brackets and quotes. Empty ones are left out.</summary>
    public IEnumerable<Excerpt> Split(string separators)
    {
        var from = 0;
        foreach (var to in Find(separators).Append(Text.Length))
        {
            if (Cut(from, to) is { Text.Length: > 0 } part)
            {
                yield return part;
            }

            from = to + 1;
        }
    }

    /// <summary>The offsets of these signs, where they are outside brackets and quotes.</summary>
    public IEnumerable<int> Find(string signs)
    {
        var (depth, quote) = (0, '\0');
        for (var i = 0; i < Text.Length; i++)
        {
            if (depth <= 0 && quote == '\0' && signs.Contains(Text[i]))
            {
                yield return i;
            }
            else if (Text[i] is '"' or '\'' && (quote == '\0' || quote == Text[i]))
            {
                quote = quote == '\0' ? Text[i] : '\0';
            }
            else if (quote == '\0')
            {
                depth +=
                    Text[i] == '(' ? 1
                    : Text[i] == ')' ? -1
                    : 0;
            }
        }
    }

    /// <summary>Searches the file's own index of lines.</summary>
    private static int OffsetOf(SourcePosition position)
    {
        var (low, high) = (0, position.File.Text.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = position.File.AtOffset(middle).Line < position.Line ? (middle + 1, high) : (low, middle);
        }

        return low + position.Column - 1;
    }
}
