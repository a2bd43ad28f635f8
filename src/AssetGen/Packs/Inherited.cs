using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Shapes;

namespace AssetGen.Packs;

/// <summary>
/// An asset, or a value in one, as the game sees it once its parents are applied. This is the one place that follows
/// <c>Parent</c>; the shapes say which keys are handed down. A parent remembers its answers and chains are walked
/// without recursion, so a chain of any length costs no more than its length. Any thread may ask.
/// </summary>
internal sealed class Inherited
{
    /// <summary>An asset that is written inside another may name a parent of its own. This ends a cycle of those.</summary>
    private const int MostInnerParents = 200;

    private static readonly Inherited Absent = new(isKnown: true);
    private static readonly Inherited Unknown = new(isKnown: false);

    private readonly Lineage? lineage;
    private ConcurrentDictionary<string, Inherited>? remembered;
    private string[]? keys;
    private string? form;

    private Inherited(bool isKnown) => (IsKnown, IsWhole) = (isKnown, isKnown);

    private Inherited(Asset giver, JsonElement value, Lineage lineage)
    {
        (Giver, Value, this.lineage) = (giver, value, lineage);
        (IsKnown, IsWhole, Unseen) = (true, lineage.Base.IsWhole, lineage.Base.Unseen);
    }

    /// <summary>The nearest asset that writes the value; null where none does.</summary>
    public Asset? Giver { get; }

    /// <summary>As the giver writes it, so an object may inherit more keys. Undefined where there is none.</summary>
    public JsonElement Value { get; }

    /// <summary>False where the value may be in a parent whose content cannot be seen.</summary>
    public bool IsKnown { get; }

    public bool IsAbsent => IsKnown && !Value.Exists;

    /// <summary>Whether every parent of an object could be read, to the last.</summary>
    public bool IsWhole { get; }

    /// <summary>The id of the ancestor that cannot be read. Null where all can be, and where they form a cycle.</summary>
    public string? Unseen { get; private init; }

    /// <summary>Whether it is a map whose entries are added to its parent's.</summary>
    public bool IsMergedMap => lineage is { Type: MapType } map && map.Traits.Has(Traits.Merged);

    /// <summary>An object's own keys, and then those that it inherits.</summary>
    public IEnumerable<string> Keys
    {
        get
        {
            foreach (var level in OldestFirst(level => level.keys is not null))
            {
                level.keys = level.ListKeys();
            }

            return keys ?? [];
        }
    }

    private NamedShape? Shape => field ??= FindShape();

    private ConcurrentDictionary<string, Inherited> Remembered =>
        LazyInitializer.EnsureInitialized(ref remembered, () => new(concurrencyLevel: 1, capacity: 4));

    public Inherited this[string key] => Find(key, depth: 0);

    /// <summary>For <see cref="AssetCatalogue.Resolve"/>, which keeps the answers in <paramref name="known"/>.</summary>
    public static Inherited Of(Asset asset, AssetCatalogue assets, ConcurrentDictionary<Asset, Inherited> known)
    {
        if (known.TryGetValue(asset, out var resolved))
        {
            return resolved;
        }

        if (asset is { Json: not null, HasParent: false })
        {
            return known.GetOrAdd(asset, Over(Absent, asset, assets));
        }

        Stack<Asset> chain = [];
        HashSet<Asset> visited = [];
        var (next, nextId) = ((Asset?)asset, asset.Id);
        while (resolved is null)
        {
            if (next?.Json is null)
            {
                resolved = new(isKnown: false) { Unseen = nextId };
            }
            else if (known.TryGetValue(next, out var ancestor))
            {
                resolved = ancestor;
            }
            else if (!next.HasParent)
            {
                chain.Push(next);
                resolved = Absent;
            }
            else if (visited.Add(next))
            {
                chain.Push(next);
                nextId = next.ParentId is { } id and not AssetCatalogue.Super ? id : next.Id;
                next = assets.ParentOf(next);
            }
            else
            {
                resolved = Unknown;
            }
        }

        foreach (var heir in chain)
        {
            resolved = known.GetOrAdd(heir, Over(resolved, heir, assets));
        }

        return resolved;
    }

    /// <summary>A copy with all that it inherits, and without <c>Parent</c>.</summary>
    public JsonNode? ToJson() =>
        Value.ValueKind == JsonValueKind.Object && lineage?.Base.Value.Exists == true
            ? new JsonObject(Keys.Select(key => KeyValuePair.Create(key, this[key].ToJson())))
            : Value.ToNode();

    /// <summary>Whether a child that leaves this key out gets its parent's value.</summary>
    public bool IsHandedDown(string key) =>
        lineage?.Type is MapType ? lineage.Traits.Has(Traits.Merged)
        : Shape?.Keys.GetValueOrDefault(key) is { } known ? known.Traits.Has(Traits.Inherited)
        // A key that is newer than our facts is most likely inherited if its neighbours are.
        : key is not ['$', ..] && (Shape is not { IsKnown: true } shape || shape.InheritsMostKeys);

    private static Inherited Over(Inherited parent, Asset heir, AssetCatalogue assets) =>
        new(heir, heir.Root, new(assets, parent, assets.Shapes[heir.Type.Name], Traits.None));

    /// <summary>Nearly every block is written inside the item of the same id.</summary>
    private static Inherited Named(string type, string id, AssetCatalogue assets, int depth)
    {
        if (depth > MostInnerParents)
        {
            return Unknown;
        }

        if (assets.Find(type, id) is not { } asset)
        {
            return new(isKnown: false) { Unseen = id };
        }

        return asset.Type.Name == type ? assets.Resolve(asset) : assets.Resolve(asset).Recall(type, depth);
    }

    private Inherited Find(string key, int depth)
    {
        if (lineage is null || Giver is null)
        {
            return this;
        }

        if (Value.Text is { } id && lineage.Type.ContainedAsset() is { } type)
        {
            return Named(type, id, lineage.Assets, depth + 1).Find(key, depth + 1);
        }

        var own = Value.Get(key);
        var hasBase = lineage.Base != Absent && Value.ValueKind == JsonValueKind.Object;
        if (own.ValueKind == JsonValueKind.Undefined)
        {
            return hasBase && IsHandedDown(key) ? lineage.Base.Recall(key, depth) : Absent;
        }

        return own.ValueKind is JsonValueKind.Object or JsonValueKind.String
            ? Inner(key, own, hasBase, depth)
            : new(Giver, own, lineage with { Base = Absent, Type = JsonType.Any });
    }

    /// <summary>As <see cref="Find"/>, for a parent, which many children ask the same.</summary>
    private Inherited Recall(string key, int depth)
    {
        if (lineage is null)
        {
            return this;
        }

        if (Remembered.TryGetValue(key, out var known))
        {
            return known;
        }

        foreach (var level in OldestFirst(level => level.Remembered.ContainsKey(key)))
        {
            known = level.Remembered.GetOrAdd(key, _ => level.Find(key, depth));
        }

        return known ?? Remembered[key];
    }

    /// <summary>This value and those that it overrides, back to the first that <paramref name="isDone"/>.</summary>
    private Stack<Inherited> OldestFirst(Func<Inherited, bool> isDone)
    {
        Stack<Inherited> levels = [];
        for (var level = this; level.lineage is not null && !isDone(level); level = level.lineage.Base)
        {
            levels.Push(level);
        }

        return levels;
    }

    private string[] ListKeys() =>
        Value.ValueKind != JsonValueKind.Object
            ? []
            :
            [
                .. Value
                    .Properties.Select(property => property.Name)
                    .Union((lineage?.Base.keys ?? []).Where(IsHandedDown))
                    .Where(key => key != AssetCatalogue.ParentKey),
            ];

    private Inherited Inner(string key, JsonElement own, bool hasBase, int depth)
    {
        var (assets, below, outer, _) = lineage!;
        var (type, traits) = Shape?.Keys.GetValueOrDefault(key) is { } known
            ? (known.Type, known.Traits)
            : (outer is MapType map ? map.Value : JsonType.Any, Traits.None);

        // An entry of a map replaces its parent's whole.
        var merges = hasBase && own.ValueKind == JsonValueKind.Object && outer is not MapType && !IsBlockOfChange(key);
        var parent = Absent;
        if (type.ContainedAsset() is { } contained && own.Get(AssetCatalogue.ParentKey).Text is { } id)
        {
            parent = Named(contained, id, assets, depth + 1);
        }
        else if (merges && IsHandedDown(key))
        {
            parent = below.Recall(key, depth);
        }

        return new(Giver!, own, new(assets, parent, type, traits));
    }

    /// <summary>An item's block looks for the block of its item's parent by name, and there is none called "super".</summary>
    private bool IsBlockOfChange(string key) =>
        key == AssetType.Block && Value.Get(AssetCatalogue.ParentKey).Text == AssetCatalogue.Super;

    private NamedShape? FindShape()
    {
        var type = lineage?.Type is EitherType either ? either.For(Value) : lineage?.Type;
        var shape = (type as NamedType)?.Shape;
        if (shape?.Selector is not { } selector)
        {
            return shape;
        }

        foreach (var level in OldestFirst(level => level.form is not null))
        {
            level.form = level.Value.Get(selector).Text ?? level.lineage?.Base.form ?? NamedShape.DefaultForm;
        }

        return shape.FormOf(form ?? NamedShape.DefaultForm) ?? shape.OfUnseenForm;
    }

    /// <param name="Assets">Where parents are found.</param>
    /// <param name="Base">What the parent has in the same place.</param>
    /// <param name="Type">What the game takes there.</param>
    /// <param name="Traits">Those of the key.</param>
    private sealed record Lineage(AssetCatalogue Assets, Inherited Base, JsonType Type, Traits Traits);
}
