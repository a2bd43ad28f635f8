using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Storage;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace AssetGen.Loading.Yaml;

/// <summary>Reads a YAML file into nodes, with anchors and merge keys resolved.</summary>
internal sealed class YamlReader
{
    // A long text weighs as much as many values, so that aliases cannot multiply it for free.
    private const int CharactersPerValue = 32;

    private readonly Dictionary<AnchorName, (Node Node, long Weight, int Height)> anchors = [];
    private readonly Func<int, int, SourcePosition> positionAt;
    private readonly DiagnosticBag diagnostics;
    private readonly Parser parser;
    private long weight;
    private int deepest;

    private YamlReader(string text, Func<int, int, SourcePosition> positionAt, DiagnosticBag diagnostics)
    {
        (this.positionAt, this.diagnostics) = (positionAt, diagnostics);
        parser = new Parser(new StringReader(text));
    }

    /// <summary>A node for each document; null after a fault is reported that leaves the file unreadable.</summary>
    public static IReadOnlyList<Node>? Read(SourceFile file, DiagnosticBag diagnostics) =>
        Read(file.Text, file.At, diagnostics);

    /// <summary>For text that a template yielded, whose lines are not those of any file.</summary>
    public static IReadOnlyList<Node>? Read(
        string text,
        Func<int, int, SourcePosition> positionAt,
        DiagnosticBag diagnostics
    ) => new YamlReader(StructuralSpaces.MakePlain(UnquotedHashes.Hide(text)), positionAt, diagnostics).ReadDocuments();

    private List<Node>? ReadDocuments()
    {
        try
        {
            List<Node> documents = [];
            parser.Consume<StreamStart>();
            while (parser.TryConsume<DocumentStart>(out _))
            {
                documents.Add(ReadNode(depth: 0));
                parser.Consume<DocumentEnd>();
            }

            return documents;
        }
        catch (LimitException limit)
        {
            diagnostics.Report(Codes.OverLimit, PositionOf(limit.Start), limit.Message);
        }
        catch (YamlException failure)
        {
            ReportSyntax(PositionOf(failure.Start), failure.Message);
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner fails this way on some unclosed brackets and malformed escapes.
            ReportSyntax(PositionOf(parser.Current?.End ?? Mark.Empty), SyntaxFaults.Malformed);
        }

        return null;
    }

    /// <summary>The parser blames a tab or a no-break space on an earlier or a later line, in words that do not name it.</summary>
    private void ReportSyntax(SourcePosition position, string message)
    {
        var reached = PositionOf(parser.Current?.End ?? Mark.Empty);
        if (StructuralSpaces.FindNear(position, reached.Line) is var (place, fault))
        {
            diagnostics.Report(Codes.BadYaml, place, fault, "Type plain spaces in its place.");
            return;
        }

        var (plain, cure) = SyntaxFaults.Reword(message);
        diagnostics.Report(Codes.BadYaml, position, plain, cure);
    }

    private Node ReadNode(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        if (start is AnchorAlias alias)
        {
            return Resolve(alias, depth);
        }

        var (weightBefore, deepestBefore) = (weight, deepest);
        deepest = depth;
        Weigh(1 + ((start as Scalar)?.Value.Length ?? 0) / CharactersPerValue, depth, start);
        Node node = start switch
        {
            Scalar scalar => ReadScalar(scalar),
            SequenceStart => ReadList(PositionOf(start.Start), depth),
            MappingStart => ReadMap(PositionOf(start.Start), depth),
            _ => throw new YamlException(start.Start, start.End, "A value is missing here."),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = (node, weight - weightBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private Node Resolve(AnchorAlias alias, int depth)
    {
        if (!anchors.TryGetValue(alias.Value, out var anchor))
        {
            throw new YamlException(alias.Start, alias.End, $"No anchor &{alias.Value} is defined above in this file.");
        }

        Weigh(anchor.Weight, depth + anchor.Height, alias);
        return anchor.Node;
    }

    private void Weigh(long values, int depth, ParsingEvent at)
    {
        (weight, deepest) = (weight + values, Math.Max(deepest, depth));
        if (depth > Limits.Nesting)
        {
            throw new LimitException(at, $"values are nested more than {Limits.Nesting} deep");
        }

        if (weight > Limits.YamlValues)
        {
            throw new LimitException(
                at,
                $"the file, with its aliases expanded, has more than {Limits.YamlValues} values"
            );
        }
    }

    private ScalarNode ReadScalar(Scalar scalar)
    {
        var text = scalar.Value.Replace(UnquotedHashes.Mark, '#');
        var position = PositionOf(scalar.Start).To(PositionOf(scalar.End));
        var isPlain = scalar.Style == ScalarStyle.Plain;
        if (isPlain && scalar.Value.Contains(UnquotedHashes.Mark))
        {
            diagnostics.Report(
                Codes.UnquotedHash,
                position,
                $"YAML takes the # of {text} for the start of a comment",
                $"Write \"{text}\", with the quotes.",
                fix: Fix.Replacing(new(position, IsExact: true), text, text, isSafe: true) is { } quoting
                    ? quoting with
                    {
                        Title = $"Write \"{text}\"",
                        ComesFirst = true,
                    }
                    : null
            );
        }

        if (isPlain && scalar.Tag is { IsEmpty: false, IsLocal: true })
        {
            throw new YamlException(scalar.Start, scalar.End, "A text that starts with ! needs quotes.");
        }

        return new ScalarNode(
            text,
            isPlain && scalar.Tag is not { IsEmpty: false, Value: "tag:yaml.org,2002:str" },
            position
        );
    }

    private ListNode ReadList(SourcePosition position, int depth)
    {
        List<Node> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new ListNode(items, position);
    }

    private MapNode ReadMap(SourcePosition position, int depth)
    {
        List<Entry> entries = [];
        List<Node> merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (ReadNode(depth + 1), ReadNode(depth + 1));
            if (key is ScalarNode { IsPlain: true, Text: "<<" })
            {
                merged.AddRange(value is ListNode list ? list.Items : [value]);
            }
            else if (key is ScalarNode name)
            {
                entries.Add(new Entry(name.Text, name.Position, value));
            }
            else
            {
                diagnostics.Report(Codes.BadYaml, key.Position, "a key must be a text, not a list or a map");
            }
        }

        return new MapNode(merged.Count == 0 ? entries : Merge(entries, merged), position);
    }

    /// <summary>A map's own keys win over merged ones, and an earlier merged map over a later one.</summary>
    private List<Entry> Merge(List<Entry> own, List<Node> sources)
    {
        var taken = own.Select(entry => entry.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        List<Entry> entries = [];
        foreach (var source in sources)
        {
            if (source is MapNode map)
            {
                entries.AddRange(map.Entries.Where(entry => taken.Add(entry.Key)));
            }
            else
            {
                diagnostics.Report(
                    Codes.BadYaml,
                    source.Position,
                    "'<<' merges maps, and this is no map",
                    "Write <<: *anchor."
                );
            }
        }

        return [.. entries, .. own];
    }

    private SourcePosition PositionOf(Mark mark) => positionAt((int)mark.Line, (int)mark.Column);

    private sealed class LimitException(ParsingEvent at, string message) : YamlException(at.Start, at.End, message);
}
