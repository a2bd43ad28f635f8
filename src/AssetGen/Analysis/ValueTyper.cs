using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Analysis;

/// <summary>Follows a value through the shapes, and gives it and all that it holds their types.</summary>
internal sealed class ValueTyper(AssetCatalogue assets)
{
    /// <summary>A role's file names its class and then its type. Only a faulty schema would go on for ever.</summary>
    public const int MostSelectors = 4;

    /// <summary>A chain of this many inline interactions is no real one, and the stack stays small on every system.</summary>
    public const int DeepestObject = 100;

    /// <summary>Fills in the type of a value that has only its declared one, and gives the same value back.</summary>
    public TypedValue Type(TypedValue typed)
    {
        if (typed.Depth > DeepestObject)
        {
            typed.Type = JsonType.Any;
            return typed;
        }

        Narrow(typed);
        if (typed.Kind == JsonKinds.List)
        {
            typed.Inner = TypeItems(typed, (typed.Type as ListType)?.Item ?? JsonType.Any);
        }
        else if (typed.Kind == JsonKinds.Object)
        {
            if (typed is { Type: NamedType named, Fits: true })
            {
                typed.Inherits = typed.Inherits || typed.Value.TryGetProperty("Parent"u8, out _);
                typed.Shape = ChooseForms(typed, named.Shape);
            }

            typed.Inner = TypeEntries(typed);
        }

        return typed;
    }

    /// <summary>The form that an object's <paramref name="selector"/> key chooses. Null where nothing can be said of its keys.</summary>
    public NamedShape? ChooseForm(TypedValue typed, NamedShape shape, string selector)
    {
        var named = typed.Value.Get(selector);
        if (named.Exists)
        {
            return named.Text is { } form ? shape.FormOf(form) ?? shape.OfForeignForm : null;
        }

        if (!typed.Inherits)
        {
            return shape.FormOf(NamedShape.DefaultForm);
        }

        return
            typed.Value.Get(AssetCatalogue.ParentKey).Text is { } id
            && assets.Find(shape.Name, id) is { } parent
            && assets.Resolve(parent)[selector].Value.Text is { } inherited
            ? shape.FormOf(inherited) ?? shape.OfForeignForm
            : shape.OfUnseenForm;
    }

    private static void Narrow(TypedValue typed)
    {
        while (typed.Fits)
        {
            switch (typed.Type)
            {
                case EitherType either:
                    typed.Type = either.For(typed.Value) ?? JsonType.Any;
                    break;
                case NamedType { Shape: { Alias: { } alias } shape }:
                    typed.Traits |= shape.Traits;
                    typed.Type = alias;
                    break;
                case NamedType named when typed.Kind != JsonKinds.Object:
                    typed.Type = named.Shape.Forms[NamedShape.DefaultForm];
                    break;
                default:
                    return;
            }
        }
    }

    /// <summary>
    /// Where the form is only guessed, a key such as <c>Next</c> may be a map or a list in the real one. A string or
    /// an object that names its own type is neither, so the guess is safe for those.
    /// </summary>
    private static JsonType TypeOf(ShapeKey key, JsonElement value) =>
        !key.IsDisputed || value.ValueKind == JsonValueKind.String || value.Get("Type").Exists
            ? key.Type
            : JsonType.Any;

    private NamedShape? ChooseForms(TypedValue typed, NamedShape declared)
    {
        var shape = declared;
        for (var count = 0; shape?.Selector is { } selector && count < MostSelectors; count++)
        {
            shape = ChooseForm(typed, shape, selector);
        }

        return shape;
    }

    /// <summary>A list replaces its parent's whole, so its entries inherit nothing.</summary>
    private List<TypedValue> TypeItems(TypedValue list, JsonType type)
    {
        List<TypedValue> items = new(list.Value.GetArrayLength());
        foreach (var value in list.Value.EnumerateArray())
        {
            var item = new TypedValue(list.Key, value, type)
            {
                Outer = list,
                Owner = list.Owner,
                Traits = list.Traits,
                Depth = list.Depth + (value.ValueKind == JsonValueKind.Array ? 1 : 0),
            };
            items.Add(Type(item));
        }

        return items;
    }

    private List<TypedValue> TypeEntries(TypedValue outer)
    {
        List<TypedValue> entries = new(outer.Value.GetPropertyCount());
        foreach (var entry in outer.Value.EnumerateObject())
        {
            var listed = outer.Shape?.Find(entry);
            var key = listed?.Name ?? entry.Name;
            if (listed is not null || key is not ['$', ..])
            {
                entries.Add(Type(outer.Type is MapType map ? OfMap(entry, key, map) : OfShape(entry, key, listed)));
            }
        }

        return entries;

        TypedValue OfMap(JsonProperty entry, string key, MapType map) =>
            new(key, entry.Value, map.Value)
            {
                Outer = outer,
                Entry = entry,
                Owner = outer.Owner,
                Traits = outer.Traits,
                Inherits = outer.Traits.Has(Traits.Derived),
                Depth = outer.Depth + 1,
            };

        TypedValue OfShape(JsonProperty entry, string key, ShapeKey? listed) =>
            new(key, entry.Value, listed is null ? outer.Shape?.Rest ?? JsonType.Any : TypeOf(listed, entry.Value))
            {
                Outer = outer,
                Entry = entry,
                Owner = outer.Shape,
                Listed = listed,
                Traits = listed?.Traits ?? Traits.None,
                Inherits = outer.Inherits,
                Depth = outer.Depth + 1,
            };
    }
}
