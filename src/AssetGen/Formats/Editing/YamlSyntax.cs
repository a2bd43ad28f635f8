using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace AssetGen.Formats.Editing;

/// <summary>Finds where each key and value of a YAML text lies. An alias counts as a scalar, so no path leads through it.</summary>
internal sealed class YamlSyntax
{
    private readonly string text;
    private readonly Parser parser;

    private YamlSyntax(string text) => (this.text, parser) = (text, new Parser(new StringReader(text)));

    /// <summary>Gives the first document. Null for a text that is not YAML.</summary>
    public static SyntaxNode? Parse(string text)
    {
        var syntax = new YamlSyntax(text);
        try
        {
            syntax.parser.Consume<StreamStart>();
            syntax.parser.Consume<DocumentStart>();
            return syntax.ReadValue();
        }
        catch (YamlException)
        {
            return null;
        }
    }

    private SyntaxNode ReadValue()
    {
        var first = parser.Consume<ParsingEvent>();
        var start = (int)first.Start.Index;
        if (first is MappingStart or SequenceStart)
        {
            return ReadContainer(first, start);
        }

        // A text of several lines ends after the blank lines that follow it.
        var length = text.AsSpan(start..(int)first.End.Index).TrimEnd().Length;
        return new(SyntaxKind.Scalar, start, start + length, []) { Text = (first as Scalar)?.Value };
    }

    private SyntaxNode ReadContainer(ParsingEvent first, int start)
    {
        var isBlock =
            first is MappingStart { Style: MappingStyle.Block } or SequenceStart { Style: SequenceStyle.Block };
        var kind = first is MappingStart ? SyntaxKind.Map : SyntaxKind.List;
        List<SyntaxEntry> entries = [];
        while (!parser.Accept<MappingEnd>(out _) && !parser.Accept<SequenceEnd>(out _))
        {
            var node = ReadValue();
            entries.Add(
                kind == SyntaxKind.Map
                    ? new(node.Text ?? "", node.Start, node.End, ReadValue())
                    : SyntaxEntry.Item(entries.Count, isBlock ? DashBefore(node) : node.Start, node)
            );
        }

        // A block's closing event lies at whatever follows it, so its last entry gives the end.
        var closing = (int)parser.Consume<ParsingEvent>().Start.Index;
        return new(kind, start, isBlock ? entries[^1].End : closing + 1, entries) { IsBlock = isBlock };
    }

    private int DashBefore(SyntaxNode item) => Math.Max(0, text.AsSpan(0, item.Start).LastIndexOf('-'));
}
