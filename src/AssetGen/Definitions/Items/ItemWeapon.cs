using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>What holding a weapon does to its holder's stats.</summary>
public sealed record ItemWeapon : Options
{
    /// <summary>What it adds to the most of its holder's stats, such as <c>{ SignatureEnergy: 20 }</c>.</summary>
    [Key(Game = "StatModifiers", Form = GameForm.Added)]
    [Names("EntityStatType")]
    public IReadOnlyDictionary<string, double> Stats
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>The stats that are emptied when a player changes to it or away from it.</summary>
    [Key(Game = "EntityStatsToClear", Format = TextFormat.Id)]
    [Names("EntityStatType")]
    public IReadOnlyList<string> Clears
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Whether one is shown in each hand.</summary>
    [Key(Game = "RenderDualWielded")]
    public bool? DualWielded
    {
        get => Get<bool?>(null);
        init => Put(value);
    }
}
