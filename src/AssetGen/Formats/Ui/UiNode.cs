namespace AssetGen.Formats.Ui;

/// <summary>An element as the client makes it: its template's content, with the instance's own laid over that.</summary>
internal sealed class UiNode(UiElement source, UiDocument file, UiScope scope)
{
    public UiElement Source { get; } = source;

    public UiDocument File { get; } = file;

    public UiScope Scope { get; } = scope;

    /// <summary>The word that its element or template starts with; null where that is not known.</summary>
    public UiLiteral? Type { get; set; }

    public string? Id { get; set; }

    public OrderedDictionary<string, UiSetting> Properties { get; } = [];

    public List<UiNode> Children { get; } = [];

    /// <summary>
    /// For an instance that would contain itself without end, the templates on the way, starting with its own. Such a
    /// node is left empty.
    /// </summary>
    public IReadOnlyList<UiReference> Cycle { get; init; } = [];

    /// <summary>It is written <c>#Id { }</c>, and no element of that id was found in its parent's template.</summary>
    public bool IsLoosePart => Source.Type is null;
}

/// <summary>A property of a node, which may stem from another file than the node.</summary>
internal sealed record UiSetting(UiMember Member, UiBound Value);
