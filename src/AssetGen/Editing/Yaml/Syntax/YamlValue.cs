namespace AssetGen.Editing.Yaml.Syntax;

/// <summary>A value in the outline of a file. It knows what holds it, so that its meaning can be found from the inside out.</summary>
internal abstract class YamlValue
{
    /// <summary>The entry whose key or value this is; null for an item of a list and for a whole document.</summary>
    public YamlEntry? Entry { get; set; }

    /// <summary>The list whose item this is.</summary>
    public YamlList? List { get; set; }

    /// <summary>The aliases that stand for this value elsewhere in the file.</summary>
    public List<YamlAlias> Aliases => field ??= [];
}

/// <summary>A key or a single value.</summary>
/// <param name="range">Without its quotes.</param>
/// <param name="text">As it is written, so escapes are not resolved.</param>
internal class YamlScalar(TextRange range, string text) : YamlValue
{
    public TextRange Range => range;

    public string Text => text;

    public bool IsQuoted { get; init; }

    public bool IsKey => Entry?.Key == this;
}

/// <summary>An alias such as <c>*rare</c>. Its range is that of the name, without the star.</summary>
internal sealed class YamlAlias(TextRange range, string name) : YamlScalar(range, name)
{
    /// <summary>Null where no anchor of that name stands above it.</summary>
    public YamlAnchor? Anchor { get; init; }
}

/// <summary>An anchor such as <c>&amp;rare</c>. Its range is that of the name.</summary>
internal sealed record YamlAnchor(string Name, TextRange Range)
{
    public YamlValue? Value { get; set; }
}

internal sealed class YamlList : YamlValue
{
    public void Add(YamlValue? item) => item?.List = this;
}

internal sealed class YamlMap : YamlValue
{
    public List<YamlEntry> Entries { get; } = [];

    /// <summary>Keys are matched whatever their case, as the reader of definitions does.</summary>
    public YamlEntry? Find(string key) =>
        Entries.Find(entry => entry.Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>Null unless the key has a single value.</summary>
    public string? TextOf(string key) => Find(key)?.Value is YamlScalar scalar and not YamlAlias ? scalar.Text : null;
}

internal sealed class YamlEntry
{
    public const string MergeKey = "<<";

    public YamlEntry(YamlMap map, YamlScalar key, bool hasColon)
    {
        (Map, Key, HasColon) = (map, key, hasColon);
        key.Entry = this;
        map.Entries.Add(this);
    }

    public YamlMap Map { get; }

    public YamlScalar Key { get; }

    /// <summary>False for a word that is still being typed.</summary>
    public bool HasColon { get; }

    public YamlValue? Value
    {
        get;
        set
        {
            field = value;
            value?.Entry = this;
        }
    }

    /// <summary>The offset at which whatever follows the value starts.</summary>
    public int End { get; set; }

    /// <summary>A word alone below a key or after a dash may become the first key of a map, or stay a single value.</summary>
    public bool MayBeValue { get; set; }
}
