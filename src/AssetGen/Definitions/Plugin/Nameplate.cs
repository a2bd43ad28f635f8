using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A segment of the text above an entity, for the NameplateBuilder mod.</summary>
public sealed record Nameplate : Definition
{
    /// <summary>A segment by its id.</summary>
    public Nameplate(string id) => Id = id;

    /// <summary>What players see in the mod's menu; by default the id, with spaces for underscores.</summary>
    [Key(Shorthand = true)]
    public string? Name
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The entities that it is meant for.</summary>
    public NameplateTarget Target
    {
        get => Get(NameplateTarget.All);
        init => Put(value);
    }

    /// <summary>A sample value, for the menu's preview.</summary>
    public string? Example
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The names of the formats that a player can choose from.</summary>
    public IReadOnlyList<string> Variants
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>For how many ticks a value is kept before it is asked for again.</summary>
    [Key(Min = 1)]
    public int? CacheTicks
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>Your code sets the text with <c>NameplateAPI.setText</c>, and is not asked for it.</summary>
    public bool Manual
    {
        get => Get(false);
        init => Put(value);
    }
}

/// <summary>The entities that a nameplate segment is meant for.</summary>
public enum NameplateTarget
{
    /// <summary>Players and NPCs.</summary>
    All,

    /// <summary>Players.</summary>
    Players,

    /// <summary>NPCs.</summary>
    Npcs,
}
