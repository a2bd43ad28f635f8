namespace AssetGen.Analysis;

/// <summary>What a reference can name besides an asset.</summary>
internal static class NameTypes
{
    public const string File = "File";

    public const string Text = "Text";

    /// <summary>The name under which a node of the world generator offers itself to others, with <c>ExportAs</c>.</summary>
    public const string Export = "Export";

    /// <summary>A string at a place whose type is not known, such as a plugin's key. It may name anything.</summary>
    public const string Unknown = "Unknown";

    /// <summary>
    /// A string that the shapes call plain, such as a tag. It names nothing as far as is known, and is kept for those
    /// who must be sure that a name has no use.
    /// </summary>
    public const string Word = "Word";
}
