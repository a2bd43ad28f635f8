using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A plugin inside another. It depends on that one, and has its group, version and authors.</summary>
public sealed record SubPlugin : Options
{
    /// <summary>A plugin by its name and its class.</summary>
    public SubPlugin(string name, string main) => (Name, Main) = (name, main);

    /// <summary>Its name.</summary>
    [Key(Required = true)]
    public string Name
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>Its Java class.</summary>
    [Key(Required = true)]
    public string Main
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>Any other keys of a manifest, in the game's spelling, such as <c>Dependencies</c>.</summary>
    [Names(NameSort.GameKeys)]
    public JsonObject? Set
    {
        get => Get<JsonObject?>(null);
        init => Put(value);
    }
}
