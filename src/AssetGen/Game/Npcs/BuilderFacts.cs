namespace AssetGen.Game.Npcs;

/// <summary>What the server asks of one type of sensor, action, motion or other part of a role.</summary>
internal sealed class BuilderFacts(Fact row)
{
    private readonly string[] rules = row.List("rules");

    /// <summary>The keys that hold other builders, in the order in which the server validates them, with their kinds.</summary>
    public Dictionary<string, string> Holds { get; } =
        row.List("holds").Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>The keys of a role that it may stand under; none for any.</summary>
    public string[] Places { get; } = row.List("places");

    /// <summary>The kinds of target that a sensor hands to the motions and actions of its instruction.</summary>
    public string[] Gives { get; } = row.List("gives");

    /// <summary>The kinds of target of which the instruction's sensor must give one.</summary>
    public string[] Needs { get; } = row.List("needs");

    /// <summary>Like <c>ToTarget=true</c> or <c>Hoover!=true</c>; null where it always needs a target.</summary>
    public string? NeedsWhen => row.Optional("when");

    /// <summary>The motion controllers that a role must have to use it.</summary>
    public string[] Controllers { get; } = row.List("controllers");

    /// <summary>Whether a rule that is written in C# applies to it. <c>game/rules/README.md</c> lists their names.</summary>
    public bool Has(string rule) => Array.IndexOf(rules, rule) >= 0;
}
