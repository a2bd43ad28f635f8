using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace AssetGen.Definitions;

/// <summary>What an ingredient's id names.</summary>
public enum IngredientKind
{
    /// <summary>One item: <c>Ore_Iron</c>.</summary>
    Item,

    /// <summary>Any item of a resource type: <c>$Wood_Trunk</c>.</summary>
    ResourceType,

    /// <summary>Any item with a tag: <c>#Type=Ore</c>.</summary>
    Tag,
}

/// <summary>An amount of something that a recipe takes or gives.</summary>
/// <param name="Id">The id, without its sign.</param>
/// <param name="Quantity">One or more.</param>
/// <param name="Kind">What the id names.</param>
public sealed record Ingredient(string Id, int Quantity = 1, IngredientKind Kind = IngredientKind.Item)
{
    /// <summary>Reads <c>Id</c>, <c>3x Id</c>, <c>$ResourceType</c> or <c>#Tag</c>.</summary>
    /// <exception cref="FormatException"><paramref name="text"/> is none of those.</exception>
    public static Ingredient Parse(string text) =>
        TryParse(text, out var ingredient, out var fault)
            ? ingredient
            : throw new FormatException($"'{text}' is not an ingredient: {fault}.");

    /// <summary>The form that <see cref="Parse"/> reads.</summary>
    public override string ToString() =>
        (Quantity == 1 ? "" : string.Create(CultureInfo.InvariantCulture, $"{Quantity}x "))
        + Kind switch
        {
            IngredientKind.ResourceType => "$",
            IngredientKind.Tag => "#",
            _ => "",
        }
        + Id;

    internal static bool TryParse(
        string text,
        [NotNullWhen(true)] out Ingredient? ingredient,
        [NotNullWhen(false)] out string? fault
    )
    {
        var (count, name) = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) switch
        {
            [var only] => ("1", only),
            [[.. var digits, 'x' or 'X' or '×'], var id] => (digits, id),
            [var digits, "x" or "X" or "×", var id] => (digits, id),
            _ => (null, ""),
        };
        var (kind, bare) = name switch
        {
            ['$', .. var rest] => (IngredientKind.ResourceType, rest),
            ['#', .. var rest] => (IngredientKind.Tag, rest),
            _ => (IngredientKind.Item, name),
        };
        var quantity = 0;
        fault =
            count is null ? "it should be one id, with an optional quantity like '3x ' in front"
            : !int.TryParse(count, NumberStyles.None, CultureInfo.InvariantCulture, out quantity) || quantity < 1
                ? "its quantity must be a whole number of 1 or more"
            : bare.Length == 0 || bare.AsSpan().ContainsAny(",;$#") ? "it should name one id"
            : StartsWithQuantity(bare) ? "a space and an id must follow the quantity"
            : null;
        ingredient = fault is null ? new Ingredient(bare, quantity, kind) : null;
        return fault is null;
    }

    /// <summary><c>3x</c> or <c>3xOre</c>, but not an id such as <c>3x3_Tile</c>.</summary>
    private static bool StartsWithQuantity(string id) =>
        char.IsAsciiDigit(id[0]) && id.AsSpan().TrimStart("0123456789") is ['x'] or ['x', not (>= '0' and <= '9'), ..];
}
