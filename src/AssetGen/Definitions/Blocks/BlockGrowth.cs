using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>The stages that a block grows through.</summary>
public sealed record BlockGrowth : Options
{
    /// <summary>Lists of stages by name, such as <c>Default</c> and <c>Harvested</c>.</summary>
    [Key(Game = "Stages", Required = true)]
    public IReadOnlyDictionary<string, IReadOnlyList<GrowthStage>> Stages
    {
        get => GetMap<IReadOnlyList<GrowthStage>>();
        init => Put(value);
    }

    /// <summary>The list that a new block starts in.</summary>
    [Key(Game = "StartingStageSet", Format = TextFormat.Id)]
    public string? Start
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The list that it goes to when it is harvested.</summary>
    [Key(Game = "StageSetAfterHarvest", Format = TextFormat.Id)]
    public string? AfterHarvest
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The ids of what speeds it up, such as <c>Water</c>.</summary>
    [Key(Game = "ActiveGrowthModifiers", Format = TextFormat.Id)]
    public IReadOnlyList<string> Modifiers
    {
        get => GetList<string>();
        init => Put(value);
    }
}

/// <summary>One stage of growth.</summary>
public sealed record GrowthStage : Options
{
    /// <summary>The state that the block has in it, or <c>default</c>.</summary>
    [Key(Game = "State", Implies = "BlockState", Required = true, Format = TextFormat.Id)]
    public string? State
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The least that it lasts, in seconds of the game's clock. The last stage needs none.</summary>
    [Key(Game = "Duration.Min", Min = 0)]
    public double? MinSeconds
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The most that it lasts; by default <c>minSeconds</c>.</summary>
    [Key(Game = "Duration.Max", Min = 0)]
    public double? MaxSeconds
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The id of the sound with which it begins.</summary>
    [Key(Game = "SoundEventId", Format = TextFormat.Id)]
    public string? Sound
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
