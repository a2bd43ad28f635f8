using AssetGen.Game.Shapes;

namespace AssetGen.Queries.Keys;

/// <summary>Where a path such as <c>Item.BlockType.Seats</c> leads in the shapes of one version.</summary>
/// <param name="Path">As the game spells it, with each form that lies on the way.</param>
/// <param name="Type">What the place takes.</param>
/// <param name="Traits">Those of its key.</param>
internal sealed record KeyPlace(string Path, JsonType Type, Traits Traits = Traits.None)
{
    /// <summary>Where the path ends at a form, this is that form with the keys that all forms share.</summary>
    private NamedShape? Form { get; init; }

    /// <summary>The objects that can stand here, alone or in a list or a map.</summary>
    public List<NamedShape> Shapes =>
        Form is { } form ? [form] : [.. Leaves.OfType<NamedType>().Select(named => named.Shape).Distinct()];

    /// <summary>The types that remain once lists, maps, alternatives and other names for a type are opened.</summary>
    public List<JsonType> Leaves => [.. LeavesOf(Type, [])];

    public IEnumerable<ShapeKey> Keys =>
        Shapes
            .SelectMany(shape =>
                shape.Keys.Values.Concat(shape.FormOf(NamedShape.DefaultForm)?.Keys.Values.AsEnumerable() ?? [])
            )
            .DistinctBy(key => key.Name);

    public IEnumerable<string> Forms =>
        Shapes.SelectMany(FormsOf).Select(form => form.Key).Distinct().Order(StringComparer.Ordinal);

    /// <summary>A key, a form, or else that key in each form that has it. Case does not count.</summary>
    public List<KeyPlace> Step(string name)
    {
        if (FindKey(name) is { } key)
        {
            return [key];
        }

        List<KeyPlace> forms =
        [
            .. Shapes
                .SelectMany(FormsOf)
                .Select(form => new KeyPlace($"{Path}.{form.Key}", Type) { Form = form.Value }),
        ];
        return forms.Find(form => form.Path.Equals($"{Path}.{name}", StringComparison.OrdinalIgnoreCase)) is { } named
            ? [named]
            : [.. forms.Select(form => form.FindKey(name)).OfType<KeyPlace>()];
    }

    /// <summary>A role's file has a class before its type, so the forms of the default form count too.</summary>
    private static IEnumerable<KeyValuePair<string, NamedShape>> FormsOf(NamedShape shape)
    {
        foreach (var outer in new[] { shape, shape.FormOf(NamedShape.DefaultForm) }.OfType<NamedShape>())
        {
            foreach (var name in outer.Selector is null ? [] : outer.Forms.Keys.ToList())
            {
                if (name != NamedShape.DefaultForm && outer.FormOf(name) is { } form)
                {
                    yield return new(name, form);
                }
            }
        }
    }

    private static IEnumerable<JsonType> LeavesOf(JsonType type, HashSet<string> opened) =>
        type switch
        {
            EitherType either => either.Choices.SelectMany(choice => LeavesOf(choice, opened)),
            ListType list => LeavesOf(list.Item, opened),
            MapType { Key: not StringType } map => LeavesOf(map.Key, opened).Concat(LeavesOf(map.Value, opened)),
            MapType map => LeavesOf(map.Value, opened),
            NamedType { Shape.Alias: { } alias } named => opened.Add(named.Name) ? LeavesOf(alias, opened) : [],
            _ => [type],
        };

    private KeyPlace? FindKey(string name) =>
        Keys.FirstOrDefault(key => key.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found
            ? new($"{Path}.{found.Name}", found.Type, found.Traits)
            : null;
}
