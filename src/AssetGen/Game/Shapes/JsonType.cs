namespace AssetGen.Game.Shapes;

/// <summary>What the game takes as a value. <c>game/README.md</c> gives the notation.</summary>
internal abstract class JsonType
{
    public static JsonType Any { get; } = new PlainType(JsonKinds.All);

    public static JsonType Flag { get; } = new PlainType(JsonKinds.Flag);

    public static JsonType Color { get; } = new PlainType(JsonKinds.Text);

    /// <summary>The key of a text in a .lang file.</summary>
    public static JsonType TextKey { get; } = new PlainType(JsonKinds.Text);

    public abstract JsonKinds Kinds { get; }

    private sealed class PlainType(JsonKinds kinds) : JsonType
    {
        public override JsonKinds Kinds => kinds;
    }
}

internal sealed class StringType(Bounds length) : JsonType
{
    public Bounds Length => length;

    public override JsonKinds Kinds => JsonKinds.Text;
}

internal sealed class NumberType(bool isWhole, Bounds bounds) : JsonType
{
    public bool IsWhole => isWhole;

    public Bounds Bounds => bounds;

    public override JsonKinds Kinds => JsonKinds.Number;
}

/// <summary>One of a few words.</summary>
internal sealed class ChoiceType(string[] words) : JsonType
{
    public string[] Words => words;

    public override JsonKinds Kinds => JsonKinds.Text;
}

internal sealed class IdType(string assetType) : JsonType
{
    public string AssetType => assetType;

    public override JsonKinds Kinds => JsonKinds.Text;
}

/// <summary>A file's path from <c>Common/</c>.</summary>
/// <param name="extension">With its dot; empty for any.</param>
/// <param name="roots">The folders that it may be in; none for any.</param>
internal sealed class FileType(string extension, string[] roots) : JsonType
{
    public string Extension => extension;

    public string[] Roots => roots;

    public override JsonKinds Kinds => JsonKinds.Text;
}

/// <summary>The name under which a node of world generation is exported, or of the one that a node imports.</summary>
/// <param name="kind">Each kind of node has names of its own, such as <c>Density</c> or <c>Curve</c>.</param>
/// <param name="isImport">False for the key that gives the name.</param>
internal sealed class NodeNameType(string kind, bool isImport) : JsonType
{
    public string Kind => kind;

    public bool IsImport => isImport;

    public override JsonKinds Kinds => JsonKinds.Text;
}

internal sealed class ListType(JsonType item, Bounds count) : JsonType
{
    public JsonType Item => item;

    public Bounds Count => count;

    public override JsonKinds Kinds => JsonKinds.List;
}

/// <summary>An object whose keys are the author's.</summary>
internal sealed class MapType(JsonType key, JsonType value) : JsonType
{
    public JsonType Key => key;

    public JsonType Value => value;

    public override JsonKinds Kinds => JsonKinds.Object;
}

internal sealed class EitherType(JsonType[] choices) : JsonType
{
    public JsonType[] Choices => choices;

    public override JsonKinds Kinds
    {
        get
        {
            var kinds = JsonKinds.None;
            foreach (var choice in choices)
            {
                kinds |= choice.Kinds;
            }

            return kinds;
        }
    }
}

/// <summary>A shape by its name. It is read only once a value reaches it, as shapes are many and hold themselves.</summary>
internal sealed class NamedType(string name, ShapeBook book) : JsonType
{
    public string Name => name;

    public NamedShape Shape => field ??= book.Find(name);

    public override JsonKinds Kinds => Shape.Kinds;
}
