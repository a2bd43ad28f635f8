namespace AssetGen.Checks.Names;

/// <summary>A name that was looked for, with the names that it could have been meant to be.</summary>
/// <param name="Kind">A type of asset, or <see cref="FileKind"/>.</param>
/// <param name="Text">The name as it is written.</param>
/// <param name="Own">The pack's names of that kind.</param>
/// <param name="Outside">Lists those of the game and of other mods, which takes time.</param>
internal sealed record SoughtName(string Kind, string Text, IEnumerable<string> Own, Func<IEnumerable<string>> Outside)
{
    public const string FileKind = "file";

    /// <summary>For the asset that one of the pack's replaces, its type. Such an asset is never the pack's own.</summary>
    public string? ReplacedType { get; init; }

    public IEnumerable<string> All => Own.Concat(Outside());
}
