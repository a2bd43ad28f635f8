namespace AssetGen.Definitions;

/// <summary>Who may send a command, and what it acts on.</summary>
public enum Sender
{
    /// <summary>A player or the console.</summary>
    Any,

    /// <summary>A player.</summary>
    Player,

    /// <summary>The console.</summary>
    Console,

    /// <summary>Anyone; it acts on the sender's world, or on <c>--world</c>.</summary>
    World,

    /// <summary>Anyone; it acts on the sender, or on <c>--player</c>, which needs a node of its own.</summary>
    TargetPlayer,

    /// <summary>Anyone; it acts on the entity in view, or on <c>--entity</c>, <c>--player</c> or <c>--radius</c>.</summary>
    TargetEntity,
}
