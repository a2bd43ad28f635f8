using AssetGen.Diagnostics;

namespace AssetGen.Formats.Ui;

/// <summary>An expression of the game's <c>.ui</c> markup.</summary>
internal abstract class UiValue(SourcePosition position)
{
    private List<UiValue>? descendants;

    public SourcePosition Position { get; } = position;

    /// <summary>The expressions directly inside it.</summary>
    public virtual IEnumerable<UiValue> Parts => [];

    /// <summary>Itself and all inside it, in the order in which they are written. Ask only once it is parsed.</summary>
    public IReadOnlyList<UiValue> WithDescendants() => descendants ??= ListDescendants();

    /// <summary>A copy in which each literal and reference is replaced. An element counts as one of those.</summary>
    public virtual UiValue Map(Func<UiValue, UiValue> replace) => replace(this);

    private List<UiValue> ListDescendants()
    {
        List<UiValue> all = [];
        Stack<UiValue> waiting = new([this]);
        while (waiting.TryPop(out var value))
        {
            all.Add(value);
            foreach (var part in value.Parts.Reverse())
            {
                waiting.Push(part);
            }
        }

        return all;
    }
}

internal enum UiLiteralKind
{
    String,
    Number,

    /// <summary>With its <c>#</c>, and any opacity after it.</summary>
    Color,

    /// <summary><c>true</c>, or a member of an enum.</summary>
    Word,

    /// <summary>The key of a text, without its <c>%</c>.</summary>
    Key,
}

internal sealed class UiLiteral(UiLiteralKind kind, string text, SourcePosition position) : UiValue(position)
{
    public UiLiteralKind Kind { get; } = kind;

    public string Text { get; } = text;

    /// <summary>For a string or a key that was parsed, how many characters it takes with its quotes or its <c>%</c>.</summary>
    public int Length { get; init; }
}

/// <summary><c>@Name</c> or <c>$Import.@Name</c>.</summary>
internal sealed class UiReference(string? import, string name, SourcePosition position) : UiValue(position)
{
    public string? Import { get; } = import;

    public string Name { get; } = name;

    /// <summary>What follows the name, such as <c>.Width</c>.</summary>
    public string Members { get; init; } = "";

    /// <summary>For a reference that was parsed, how many characters it takes without its <see cref="Members"/>.</summary>
    public int Length { get; init; }
}

/// <summary>A property, variable, import or entry of an object.</summary>
internal sealed record UiMember(string Name, UiValue Value, SourcePosition Position)
{
    /// <summary>The name of an entry that spreads another object.</summary>
    public const string Spread = "...";

    public UiMember(string name, UiValue value)
        : this(name, value, value.Position) { }
}

/// <summary><c>Type(Key: value, ...@Other)</c>, with or without the type.</summary>
internal sealed class UiObject(IReadOnlyList<UiMember> members, SourcePosition position, string type = "")
    : UiValue(position)
{
    public string Type { get; } = type;

    public IReadOnlyList<UiMember> Members { get; } = members;

    public override IEnumerable<UiValue> Parts => Members.Select(member => member.Value);

    public override UiValue Map(Func<UiValue, UiValue> replace) =>
        new UiObject([.. Members.Select(member => member with { Value = member.Value.Map(replace) })], Position, Type);
}

internal sealed class UiList(IReadOnlyList<UiValue> items, SourcePosition position) : UiValue(position)
{
    public override IEnumerable<UiValue> Parts => items;

    public override UiValue Map(Func<UiValue, UiValue> replace) =>
        new UiList([.. items.Select(item => item.Map(replace))], Position);
}

/// <summary>Arithmetic. Each operand has a sign before it; the first one's is <c>+</c> unless it is negated.</summary>
internal sealed class UiArithmetic(IReadOnlyList<(char Sign, UiValue Operand)> terms, SourcePosition position)
    : UiValue(position)
{
    public IReadOnlyList<(char Sign, UiValue Operand)> Terms { get; } = terms;

    public override IEnumerable<UiValue> Parts => Terms.Select(term => term.Operand);

    public override UiValue Map(Func<UiValue, UiValue> replace) =>
        new UiArithmetic([.. Terms.Select(term => (term.Sign, term.Operand.Map(replace)))], Position);
}

/// <summary>An element, a template, or a whole file.</summary>
internal sealed class UiElement(UiValue? type, SourcePosition position) : UiValue(position)
{
    /// <summary>A word or a template. Null for a file, and for <c>#Id { }</c>, which adds to a template's element.</summary>
    public UiValue? Type { get; } = type;

    public string? Id { get; set; }

    public List<UiMember> Imports { get; } = [];

    public List<UiMember> Variables { get; } = [];

    public List<UiMember> Properties { get; } = [];

    public List<UiElement> Children { get; } = [];

    public override IEnumerable<UiValue> Parts =>
        [
            .. Type is null ? [] : new[] { Type },
            .. Imports.Concat(Variables).Concat(Properties).Select(member => member.Value),
            .. Children,
        ];
}
