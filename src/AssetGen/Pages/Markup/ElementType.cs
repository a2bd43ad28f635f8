using AssetGen.Game.Interface;

namespace AssetGen.Pages.Markup;

internal enum PropertyKind
{
    /// <summary>An object or a list, which is passed on as it is written.</summary>
    Expression,
    Text,
    Truth,
    Whole,
    Number,
    Color,
    Picture,

    /// <summary>A colour, a picture or an object.</summary>
    Patch,
    Word,
}

/// <summary>One of the game's elements, as attributes name its properties and events.</summary>
internal sealed class ElementType(InterfaceType type, InterfaceFacts facts)
{
    /// <summary>What <c>m-on</c> takes, the member of the server's <c>CustomUIEventBindingType</c>, and its other name in the table.</summary>
    private static readonly (string Word, string Binding, string? Alias)[] Bindings =
    [
        ("click", "Activating", null),
        ("dblclick", "DoubleClicking", null),
        ("contextmenu", "RightClicking", null),
        ("mouseenter", "MouseEntered", null),
        ("mouseleave", "MouseExited", null),
        ("mouseup", "MouseButtonReleased", null),
        ("change", "ValueChanged", null),
        ("focus", "FocusGained", "Focused"),
        ("blur", "FocusLost", "Blurred"),
        ("submit", "Validating", null),
        ("dismiss", "Dismissing", null),
        ("tabchange", "SelectedTabChanged", null),
        ("slotclick", "SlotClicking", null),
        ("drop", "Dropped", null),
    ];

    public string Name => type.Name;

    public IReadOnlyCollection<string> Properties => type.Members.Keys;

    /// <summary>As <c>m-on</c> names them.</summary>
    public string[] Events =>
        [
            .. Bindings
                .Where(known => type.Words.Exists(word => word == known.Binding || word == known.Alias))
                .Select(known => known.Word),
        ];

    public bool HoldsChildren => type.Children is not null;

    /// <summary>The property with what a player enters; null for an element that is no input.</summary>
    public string? Input => Events.Contains("change") ? PropertyOf("value") : null;

    public static string BindingOf(string word) => Bindings.Single(known => known.Word == word).Binding;

    public bool Has(string property) => type.Members.ContainsKey(property);

    /// <summary>The property that an attribute stands for, whatever its case and hyphens.</summary>
    public string? PropertyOf(string attribute)
    {
        var name = attribute.Replace("-", "").ToLowerInvariant() switch
        {
            "placeholder" => "PlaceholderText",
            "readonly" => "IsReadOnly",
            "tooltip" or "title" or "alt" => "TooltipText",
            "checked" when KindOf("Value") == PropertyKind.Truth => "Value",
            "src" when Name == "Sprite" => "TexturePath",
            "label" or "value" when Has("Text") && !Has("Value") => "Text",
            "value" when !Has("Value") => "Color",
            var other => other,
        };
        return Properties.FirstOrDefault(property => property.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    public PropertyKind KindOf(string property) =>
        type.Members.GetValueOrDefault(property) switch
        {
            "Boolean" => PropertyKind.Truth,
            "Integer" => PropertyKind.Whole,
            "Number" => PropertyKind.Number,
            "String" or "Char" or "Font" => PropertyKind.Text,
            "Color" => PropertyKind.Color,
            "Path" => PropertyKind.Picture,
            "PatchStyle" => PropertyKind.Patch,
            _ => WordsOf(property).Count > 0 ? PropertyKind.Word : PropertyKind.Expression,
        };

    /// <summary>The values of a property that takes an enum.</summary>
    public IReadOnlyList<string> WordsOf(string property) =>
        facts.Types.GetValueOrDefault(type.Members.GetValueOrDefault(property, ""))
            is { Kind: InterfaceKind.Enum } choices
            ? choices.Words
            : [];
}
