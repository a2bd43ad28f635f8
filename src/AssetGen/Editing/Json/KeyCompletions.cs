using AssetGen.Editing.Names;
using AssetGen.Formats;
using AssetGen.Game.Shapes;
using AssetGen.Queries.Keys;

namespace AssetGen.Editing.Json;

/// <summary>A key that can be written, and what it takes.</summary>
internal sealed record OfferedKey(Completion Completion, JsonType Takes);

/// <summary>Offers the keys that an object can have and has not yet.</summary>
internal sealed class KeyCompletions(JsonSite site, KnownNames names, string typed, TextRange range)
{
    private static readonly StringType FormName = new(Bounds.None);

    private readonly HashSet<string> written = [.. site.Outer.Value.Properties.Select(entry => entry.Name)];
    private readonly Dictionary<string, JsonType> takes = [];

    /// <summary>Each entry inserts its bare label.</summary>
    public CompletionList List()
    {
        if (site.Outer.Type is MapType map)
        {
            var keys = new ValueCompletions(site, names, typed, range).OfMapKeys(map);
            return keys with { Items = [.. keys.Items.Where(key => !written.Contains(key.Label))] };
        }

        var offered = RoleParameters
            .ToModify(site)
            .Select(parameter => new OfferedKey(parameter.ToCompletion(range), JsonType.Any))
            .Concat(site.FindShapeChains().SelectMany(KeysOf))
            .Where(key => !written.Contains(key.Completion.Label))
            .ToList();
        foreach (var key in offered)
        {
            takes.TryAdd(key.Completion.Label, key.Takes);
        }

        return CompletionList.Of(offered.Select(key => key.Completion), typed);
    }

    /// <summary>For a key that <see cref="List"/> gave, the empty value to write after it, as a snippet.</summary>
    public string StartOfValue(string key) =>
        JsonSite.AlternativesOf((site.Outer.Type as MapType)?.Value ?? takes[key]).First().Kinds switch
        {
            JsonKinds.Text => "\"$0\"",
            JsonKinds.List => "[$0]",
            JsonKinds.Object => "{$0}",
            _ => "$0",
        };

    /// <summary>The key that chooses the form comes first, and then those that the object must have.</summary>
    private IEnumerable<OfferedKey> KeysOf(List<NamedShape> chain)
    {
        foreach (var shape in chain)
        {
            if (shape.Selector is { } selector && KeyDescriptions.FormsOf(shape).Any())
            {
                yield return Offer(selector, FormName, "chooses the form", () => KeyDescriptions.OfSelector(shape));
            }
        }

        var form = chain[^1];
        var keys = form
            .Keys.Values.Where(key => !chain.Exists(shape => shape.Selector == key.Name))
            .OrderBy(key => !key.Traits.Has(Traits.Required))
            .ThenBy(key => key.Name, StringComparer.Ordinal);
        foreach (var key in keys)
        {
            var detail = TypeWords.Of(key.Type) + (key.Traits.Has(Traits.Required) ? "; required" : "");
            yield return Offer(key.Name, key.Type, detail, () => KeyDescriptions.Of(form, key, site.Analysis.Game));
        }
    }

    private OfferedKey Offer(string key, JsonType type, string detail, Func<string> describe) =>
        new(new(key, CompletionKind.Key, range) { Detail = detail, Documentation = describe }, type);
}
