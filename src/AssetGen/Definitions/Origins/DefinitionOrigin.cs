using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;

namespace AssetGen.Definitions.Origins;

/// <summary>
/// Leads from a place in generated JSON to the key of the definition that gave it. What <c>set</c> writes is found by
/// its path. Anything else is found by the keys on its path, since a definition's key is named after the game's:
/// <c>recipe.time</c> gives <c>Recipe.TimeSeconds</c>.
/// </summary>
internal sealed class DefinitionOrigin(Options definition) : Origin
{
    private const string SetKey = nameof(Definition.Set);

    public Options Options => definition;

    public override SourcePosition Start => definition.Position;

    public override Trace OfJson(JsonPlace place) =>
        place.Path.Count == 0 ? new(Start) : FindInSet(place) ?? FindInKeys(place) ?? new(Start);

    /// <summary>The <c>set</c> is applied last, so whatever it writes is what the file holds.</summary>
    private Trace? FindInSet(JsonPlace place)
    {
        for (var layer = definition.FindGiven(SetKey); layer is not null; layer = layer.Below)
        {
            if (layer.Source is { } written && new WrittenJsonOrigin(written).Find(place) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private Trace? FindInKeys(JsonPlace place)
    {
        var search = new KeySearch(place);
        foreach (var key in definition.Given)
        {
            for (var layer = key; layer is not null && key.Name != SetKey; layer = layer.Below)
            {
                if (layer.Source is Entry written)
                {
                    search.Visit(written);
                }
            }
        }

        return search.Best;
    }
}
