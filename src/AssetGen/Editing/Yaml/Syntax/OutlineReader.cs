using AssetGen.Storage;

namespace AssetGen.Editing.Yaml.Syntax;

/// <summary>
/// Reads the outline of half-typed YAML, where the parser that builds use stops at the first fault. It trusts the
/// indentation above all else: an unclosed bracket or quote ends with its block, and a word without a colon is a key.
/// </summary>
internal sealed class OutlineReader(string text)
{
    private readonly YamlScanner scanner = new(text);
    private readonly YamlOutline outline = new();
    private readonly Dictionary<string, YamlAnchor> anchors = [];
    private int depth;

    public YamlOutline Read()
    {
        for (scanner.SkipToContent(); !scanner.IsAtEnd; scanner.SkipToContent())
        {
            var start = scanner.Offset;
            var isMark = scanner.IsAtDocumentMark || scanner.Next == '%';
            if (!isMark && ReadValue(indent: -1, isAfterKey: false) is { } document)
            {
                outline.Documents.Add(document);
            }

            if (scanner.Offset == start)
            {
                scanner.SkipRestOfLine();
            }
        }

        return outline;
    }

    /// <summary>Moves to the next content, and says whether that lies inside a block with this indentation.</summary>
    private bool ContinuesInside(int indent)
    {
        scanner.SkipToContent();
        return !scanner.IsAtEnd && !scanner.IsAtDocumentMark && (scanner.Column > indent || !scanner.IsFirstOnLine);
    }

    /// <summary>The dashes of a key's list may stand straight below the key.</summary>
    private bool IsAtListOf(int indent) => scanner.IsAtDash && scanner.Column == indent;

    /// <param name="indent">The column of the key or the dash that the value belongs to.</param>
    /// <param name="isAfterKey">On a key's line, a word is the value and cannot start a map.</param>
    private YamlValue? ReadValue(int indent, bool isAfterKey)
    {
        var anchor = ReadAnchor(indent);
        if (!ContinuesInside(indent) && !(isAfterKey && IsAtListOf(indent)))
        {
            return null;
        }

        if (depth >= Limits.Nesting || scanner.Next is '|' or '>')
        {
            scanner.SkipDeeperThan(indent);
            return null;
        }

        depth++;
        var value =
            scanner.IsAtDash && (scanner.IsFirstOnLine || !isAfterKey) ? ReadBlockList(scanner.Column)
            : scanner.Next is '{' or '[' or '*' ? ReadFlowValue(indent)
            : isAfterKey && !scanner.IsFirstOnLine ? ReadScalar(indent, isInFlow: false)
            : ReadBlockMap(indent);
        depth--;
        anchor?.Value = value;
        return value;
    }

    /// <summary>Reads the anchor before a value, and passes over its tag.</summary>
    private YamlAnchor? ReadAnchor(int indent)
    {
        YamlAnchor? anchor = null;
        while (ContinuesInside(indent) && scanner.Next is '&' or '!')
        {
            var isAnchor = scanner.Next == '&';
            var name = scanner.ReadName();
            if (isAnchor)
            {
                anchor = new(name.In(text), name);
                anchors[anchor.Name] = anchor;
                outline.Anchors.Add(anchor);
            }
        }

        return anchor;
    }

    private YamlList ReadBlockList(int column)
    {
        YamlList list = new();
        while (IsAtListOf(column))
        {
            scanner.Advance();
            list.Add(ReadValue(column, isAfterKey: false));
            SkipRestOfValue(column);
        }

        return list;
    }

    /// <summary>A key that is indented too little still counts, as long as it lies inside the map's holder.</summary>
    private YamlMap ReadBlockMap(int holderIndent)
    {
        YamlMap map = new();
        do
        {
            var column = scanner.Column;
            var key = ReadScalar(holderIndent, isInFlow: false);
            var entry = new YamlEntry(map, key, scanner.TryReadColon());
            entry.Value = ReadValue(column, isAfterKey: true);
            SkipRestOfValue(column);
            entry.End = scanner.Offset;
        } while (ContinuesInside(holderIndent));

        if (map.Entries is [{ HasColon: false, Value: null } only] && holderIndent >= 0)
        {
            only.MayBeValue = true;
        }

        return map;
    }

    /// <summary>Passes over the further lines of a long text, and over whatever could not be read.</summary>
    private void SkipRestOfValue(int indent)
    {
        if (ContinuesInside(indent))
        {
            scanner.SkipDeeperThan(indent);
        }
    }

    /// <summary>Null where the next character starts no value, which is then left to the caller.</summary>
    private YamlValue? ReadFlowValue(int indent)
    {
        var anchor = ReadAnchor(indent);
        if (!ContinuesInside(indent) || scanner.Next is ',' or ']' or '}')
        {
            return null;
        }

        if (depth >= Limits.Nesting)
        {
            scanner.SkipDeeperThan(indent);
            return null;
        }

        depth++;
        YamlValue value = scanner.Next switch
        {
            '{' => ReadFlowMap(indent),
            '[' => ReadFlowList(indent),
            '*' => ReadAlias(),
            _ => ReadScalar(indent, isInFlow: true),
        };
        depth--;
        anchor?.Value = value;
        return value;
    }

    private YamlMap ReadFlowMap(int indent)
    {
        YamlMap map = new();
        for (scanner.Advance(); HasAnotherInFlow(indent, '}'); )
        {
            if (ReadFlowValue(indent) is YamlScalar key)
            {
                ReadFlowEntry(map, key, scanner.TryReadColon(), indent);
            }
        }

        return map;
    }

    private YamlList ReadFlowList(int indent)
    {
        YamlList list = new();
        for (scanner.Advance(); HasAnotherInFlow(indent, ']'); )
        {
            var item = ReadFlowValue(indent);
            if (item is YamlScalar key && scanner.TryReadColon())
            {
                // In a list, a single pair is a map without its braces.
                item = ReadFlowEntry(new(), key, hasColon: true, indent).Map;
            }

            list.Add(item);
        }

        return list;
    }

    private YamlEntry ReadFlowEntry(YamlMap map, YamlScalar key, bool hasColon, int indent) =>
        new(map, key, hasColon) { Value = hasColon ? ReadFlowValue(indent) : null, End = scanner.Offset };

    /// <summary>Passes over commas and the closing bracket. The other sort of bracket is left to an outer value.</summary>
    private bool HasAnotherInFlow(int indent, char closing)
    {
        while (ContinuesInside(indent) && scanner.Next == ',')
        {
            scanner.Advance();
        }

        if (scanner.Next == closing)
        {
            scanner.Advance();
            return false;
        }

        return ContinuesInside(indent) && scanner.Next is not (']' or '}');
    }

    private YamlAlias ReadAlias()
    {
        var range = scanner.ReadName();
        var alias = new YamlAlias(range, range.In(text)) { Anchor = anchors.GetValueOrDefault(range.In(text)) };
        alias.Anchor?.Value?.Aliases.Add(alias);
        outline.Scalars.Add(alias);
        return alias;
    }

    private YamlScalar ReadScalar(int indent, bool isInFlow)
    {
        var scalar = scanner.ReadScalar(indent, isInFlow);
        outline.Scalars.Add(scalar);
        return scalar;
    }
}
