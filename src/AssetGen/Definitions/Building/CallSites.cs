using AssetGen.Diagnostics;

namespace AssetGen.Definitions;

/// <summary>Where a string was written in C#. Without one, it gives the call that holds them all.</summary>
internal delegate SourcePosition LiteralFinder(string? literal = null);

/// <summary>Leads from a call in C# to the place in its file where a value was written.</summary>
internal sealed class CallSites(IReadOnlyList<SourceFile> sources)
{
    /// <summary>How far below its first line a call's own literals are looked for.</summary>
    private const int LongestCall = 40;

    private readonly Dictionary<string, (SourceFile File, Dictionary<string, List<SourcePosition>> Literals)> files =
    [];

    /// <summary>The literal in the call, or its only occurrence in the file, or else the call itself.</summary>
    public LiteralFinder Find(string path, int line)
    {
        if (!files.TryGetValue(path, out var known))
        {
            var source = sources.FirstOrDefault(source => source.Path == path) ?? new SourceFile(path);
            files[path] = known = (source, FindLiterals(source));
        }

        var (file, literals) = known;
        var call = file.At(
            Math.Max(1, line),
            Math.Max(0, file.LineText(line).AsSpan().IndexOfAnyExcept(' ', '\t')) + 1
        );
        var last = line;
        while (last < line + LongestCall && !file.LineText(last).Contains(';'))
        {
            last++;
        }

        return word =>
            word is null || !literals.TryGetValue(word, out var places) ? call
            : places is [var only] ? only
            : FirstFrom(places, line) is { } next && next.Line <= last ? next
            : call;
    }

    private static SourcePosition? FirstFrom(List<SourcePosition> places, int line)
    {
        var (low, high) = (0, places.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = places[middle].Line < line ? (middle + 1, high) : (low, middle);
        }

        return low < places.Count ? places[low] : null;
    }

    /// <summary>Only plain literals on one line are found, which costs the others nothing but a less exact position.</summary>
    private static Dictionary<string, List<SourcePosition>> FindLiterals(SourceFile file)
    {
        Dictionary<string, List<SourcePosition>> literals = [];
        var text = file.Text;
        for (var open = text.IndexOf('"'); open >= 0; )
        {
            var close = text.IndexOfAny(['"', '\n'], open + 1);
            if (close >= 0 && text[close] == '"')
            {
                var literal = text[(open + 1)..close];
                literals.TryAdd(literal, []);
                literals[literal].Add(file.AtOffset(open));
            }

            open = close < 0 ? -1 : text.IndexOf('"', close + 1);
        }

        return literals;
    }
}
