namespace AssetGen.Editing.Yaml.Syntax;

/// <summary>The structure of a YAML file, as far as it can be told from text that is half typed.</summary>
internal sealed class YamlOutline
{
    public List<YamlValue> Documents { get; } = [];

    /// <summary>Every key, single value and alias, in the order of the text.</summary>
    public List<YamlScalar> Scalars { get; } = [];

    public List<YamlAnchor> Anchors { get; } = [];

    public static YamlOutline Of(string text) => new OutlineReader(text).Read();

    public YamlScalar? ScalarAt(int offset) => Scalars.Find(scalar => scalar.Range.Touches(offset));
}
