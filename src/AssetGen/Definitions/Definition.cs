using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>Something with an id that an author declares.</summary>
public abstract record Definition : Options
{
    private protected Definition() { }

    /// <summary>The id, in <c>Upper_Snake_Case</c>.</summary>
    [Key(Required = true, Format = TextFormat.Id)]
    public virtual string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>
    /// Any of the game's own JSON keys, merged into its file last. A <c>null</c> removes a key, and
    /// <c>$null</c> writes a null.
    /// </summary>
    [Names(NameSort.GameKeys)]
    public JsonObject? Set
    {
        get => Get<JsonObject?>(null);
        init => Put(value);
    }

    /// <summary>Says that replacing the game's asset of the same id is meant.</summary>
    public bool Replaces
    {
        get => Get(false);
        init => Put(value);
    }
}
