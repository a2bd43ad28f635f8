using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>What an item or a block does: the id of a root interaction, or a list of steps.</summary>
public sealed record ItemAction : Options
{
    /// <summary>The id of a finished root interaction, in place of the other keys.</summary>
    [Key(Form = GameForm.Reference, Shorthand = true, Format = TextFormat.Id)]
    public string? Use
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>What happens, in order.</summary>
    [Key(Game = "Interactions", Shorthand = true)]
    public IReadOnlyList<ActionStep> Steps
    {
        get => GetList<ActionStep>();
        init => Put(value);
    }

    /// <summary>Seconds before it can be done again.</summary>
    [Key(Game = "Cooldown.Cooldown", Min = 0)]
    public double? Cooldown
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>A name for the cooldown. Actions with one name share it.</summary>
    [Key(Game = "Cooldown.Id", Format = TextFormat.Id)]
    public string? CooldownId
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether a new click ends the cooldown.</summary>
    [Key(Game = "Cooldown.ClickBypass")]
    public bool? ClickSkipsCooldown
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Whether holding the button does it only once.</summary>
    [Key(Game = "RequireNewClick")]
    public bool? NeedsNewClick
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Lets the value of <c>use</c> stand for the whole.</summary>
    public static implicit operator ItemAction(string use) => new() { Use = use };
}
