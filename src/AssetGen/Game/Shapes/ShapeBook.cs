namespace AssetGen.Game.Shapes;

/// <summary>
/// The shapes of the target's assets. A shape is what the user's own schemas say, or else what the built-in tables say
/// of the target; on either go the refinements that no schema can state.
/// </summary>
internal sealed class ShapeBook(TargetGame game, ShapeTables tables)
{
    /// <summary>The longest chain of names that only stand for other names. The game's longest has five.</summary>
    private const int MostHops = 32;

    private readonly Lock gate = new();
    private readonly OwnSchemas? own = game.OwnSchemas;
    private readonly List<Retirement> retirements = Retirement.AllOf(game);
    private readonly Dictionary<string, NamedShape> shapes = [];
    private readonly Dictionary<string, JsonType?> types = [];
    private readonly List<NamedShape> unsettled = [];

    public JsonType this[string name] => Parse(name) ?? JsonType.Any;

    /// <summary>A name that nothing describes gives a shape that takes any value.</summary>
    public NamedShape Find(string name)
    {
        lock (gate)
        {
            if (!shapes.TryGetValue(name, out var shape))
            {
                shapes[name] = shape = Read(name);
                Settle(shape);
            }
            else if (unsettled.Contains(shape))
            {
                Refuse(unsettled[^1], $"it leads back to '{name}'");
            }

            return shape;
        }
    }

    /// <summary>Null for a text that is no type.</summary>
    public JsonType? Parse(string notation)
    {
        lock (gate)
        {
            return types.TryGetValue(notation, out var type)
                ? type
                : types[notation] = TypeNotation.Parse(notation, this);
        }
    }

    /// <summary>The first later version in which a key takes a word that the target's does not.</summary>
    public Version? FindLaterWord(NamedShape shape, string key, string word) =>
        shape.History.FindLaterWord(key, word, this);

    private NamedShape Read(string name)
    {
        var builtIn = (tables.Assets.Has(name) ? tables.Assets : tables.Files).RowsOf(name);
        var history = new ShapeHistory(game.Version, builtIn, retirements.FindAll(gone => gone.Shape == name));
        var shape = new NamedShape(name, history);
        bool isDescribed;
        if (own?.Shapes.Has(name) == true)
        {
            isDescribed = Apply(own.Shapes.RowsOf(name), shape, mayAdd: true);
            shape.Traits |= Traits.Closed;
        }
        else
        {
            Apply(tables.Assets.Has(name) ? tables.Assets.RowsOf(ShapeTables.EveryShape) : [], shape, mayAdd: false);
            isDescribed = Apply(builtIn, shape, mayAdd: true);
        }

        shape.Alias = isDescribed ? shape.Alias : JsonType.Any;
        Apply(tables.Refinements.RowsOf(name), shape, mayAdd: false);
        return shape;
    }

    /// <summary>False where none of the rows holds for the target.</summary>
    private bool Apply(List<Fact> rows, NamedShape shape, bool mayAdd)
    {
        var holding = rows.FindAll(row => row.HoldsFor(game.Version));
        holding.ForEach(row => Apply(row, shape, mayAdd));
        return holding is not [];
    }

    private void Apply(Fact row, NamedShape shape, bool mayAdd)
    {
        var (name, notation) = (row["key"], row["type"]);
        var type = notation == "" ? null : Parse(notation);
        var old = shape.Keys.GetValueOrDefault(name);
        if (
            (type is null && notation != "")
            || (name == "" ? shape.Traits : old?.Traits ?? Traits.None).Apply(row["traits"]) is not { } traits
        )
        {
            own?.Refuse(shape.Name, $"what it says of '{name}' cannot be read");
        }
        else if (name == "")
        {
            (shape.Alias, shape.Traits) = (type ?? shape.Alias, traits);
        }
        else if (name == "*")
        {
            shape.Rest = type;
        }
        else if (name.Split('=', 2) is [var selector, var form])
        {
            shape.Selector = selector;
            shape.Forms[form] = type ?? JsonType.Any;
        }
        else if ((type ?? old?.Type) is { } known && (mayAdd || old is not null))
        {
            shape.Keys[name] = new(name, known, traits);
        }
    }

    /// <summary>Follows a shape's alias or default form now, so that a cycle of them is refused before a check meets it.</summary>
    private void Settle(NamedShape shape)
    {
        if (unsettled.Count == MostHops)
        {
            Refuse(shape, $"it ends a chain of more than {MostHops} references");
        }

        unsettled.Add(shape);
        var handedOn = shape.Alias
            ?? (shape.Selector is null ? null : shape.Forms.GetValueOrDefault(NamedShape.DefaultForm));
        var kinds = handedOn?.Kinds ?? JsonKinds.None;
        shape.Kinds = !shape.IsKnown
            ? JsonKinds.All
            : kinds | (shape.Alias is null ? JsonKinds.Object : JsonKinds.None);
        unsettled.RemoveAt(unsettled.Count - 1);
    }

    private void Refuse(NamedShape shape, string fault)
    {
        shape.Alias = JsonType.Any;
        own?.Refuse(shape.Name, fault);
    }
}

internal static class GameShapes
{
    extension(TargetGame game)
    {
        public ShapeBook Shapes => game.Once(game => new ShapeBook(game, ShapeTables.BuiltIn));
    }
}
