using AssetGen.Definitions;
using AssetGen.Game.Plugin;

namespace AssetGen.Plugin.Commands;

internal enum ArgumentKind
{
    Required,
    Optional,
    Default,
    Flag,
}

/// <summary>An argument that has been checked.</summary>
/// <param name="Source">As it was declared.</param>
/// <param name="Type">Its type in the target.</param>
/// <param name="Kind">How it is given.</param>
/// <param name="Defaults">Each value of its default, as a player would type it.</param>
internal sealed record ResolvedArgument(
    CommandArgument Source,
    ArgumentFacts Type,
    ArgumentKind Kind,
    IReadOnlyList<string> Defaults
)
{
    public string Name => Source.Id;

    public string? DefaultText =>
        Kind != ArgumentKind.Default ? null
        : Source.List ? $"[{string.Join(", ", Defaults)}]"
        : Defaults is [var only] ? only
        : "?";

    public string Usage =>
        Kind switch
        {
            ArgumentKind.Required => $"<{Name}>",
            ArgumentKind.Flag => $"[--{Name}]",
            _ => $"[--{Name}={DefaultText ?? "?"}]",
        };
}
