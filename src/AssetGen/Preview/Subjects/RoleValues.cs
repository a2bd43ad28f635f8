using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Preview.Subjects;

/// <summary>
/// The attributes of a role, through its variants to its template. A variant sets the parameters of the role that it
/// refers to, and may compute each from a parameter of its own.
/// </summary>
internal sealed class RoleValues
{
    private readonly List<Asset> chain = [];

    public RoleValues(Asset role, AssetCatalogue assets)
    {
        for (var next = role; next?.Json is not null && !chain.Contains(next); )
        {
            chain.Add(next);
            Unseen = next.Root.Get("Type").Text == "Variant" ? next.Root.Get("Reference").Text : null;
            next = Unseen is null ? null : assets.Find(AssetType.Role, Unseen);
        }
    }

    /// <summary>The role itself, and then each that it is a variant of, as far as they can be read.</summary>
    public IReadOnlyList<Asset> Chain => chain;

    /// <summary>The id of the role at which the chain breaks off; null where it reaches its template.</summary>
    public string? Unseen { get; }

    /// <summary>
    /// Where the template cannot be read, its attribute is taken to be computed from the parameter of the same name, as
    /// the game's templates do it.
    /// </summary>
    public JsonElement this[string attribute] =>
        Unseen is null ? Evaluate(chain[^1].Root.Get(attribute), chain.Count - 1) : Parameter(attribute, chain.Count);

    /// <summary>The nearest variant that has interaction variables replaces all those of its template.</summary>
    public JsonElement InteractionVars =>
        chain
            .Select(role => role.Root.Get("Modify").Get("_InteractionVars"))
            .FirstOrDefault(variables => variables.Exists, chain[^1].Root.Get("InteractionVars"));

    /// <summary>An expression that does more than name a parameter has no value here.</summary>
    private JsonElement Evaluate(JsonElement value, int level) =>
        value.Get("Compute").Text is { } parameter ? Parameter(parameter.Trim(), level) : value;

    private JsonElement Parameter(string name, int level)
    {
        if (
            level > 0
            && chain[level - 1].Root.Get("Modify").Get(name) is { ValueKind: not JsonValueKind.Undefined } modified
        )
        {
            return Evaluate(modified, level - 1);
        }

        return level < chain.Count ? chain[level].Root.Get("Parameters").Get(name).Get("Value") : default;
    }
}
