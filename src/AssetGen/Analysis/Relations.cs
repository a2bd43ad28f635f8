namespace AssetGen.Analysis;

/// <summary>What a file does with what it names. Each is a verb, as in "this recipe takes that item".</summary>
internal static class Relations
{
    /// <summary>The relation of every key that <c>game/references.tsv</c> does not list.</summary>
    public const string Uses = "uses";

    public const string Inherits = "inherits";

    public const string Makes = "makes";

    public const string Takes = "takes";

    /// <summary>Names it as one of a group or as a condition, which brings it into nobody's hands.</summary>
    public const string Lists = "lists";

    public const string Shows = "shows";

    /// <summary>The relation of a name whose type is not known.</summary>
    public const string Mentions = "mentions";
}
