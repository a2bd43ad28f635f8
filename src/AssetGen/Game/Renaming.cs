namespace AssetGen.Game;

/// <summary>What one of the game's assets or files is called now.</summary>
/// <param name="NewName">An id, or a path from <c>Common/</c>.</param>
/// <param name="Since">The first version with that name; null for one before the oldest target.</param>
internal sealed record Renaming(string? NewName, Version? Since);

internal static class GameRenamings
{
    extension(TargetGame game)
    {
        private ILookup<string, Fact> Renamed =>
            game.Once(game =>
                game.Table("shapes/renamed").ToLookup(row => row["old"], StringComparer.OrdinalIgnoreCase)
            );

        /// <summary>The kind is a type of asset, or <c>file</c>.</summary>
        public Renaming? FindRenaming(string kind, string oldName) =>
            game.Renamed[oldName].FirstOrDefault(row => row.List("kinds").Contains(kind)) is { } row
                ? new(row.Optional("new"), row.Since)
                : null;
    }
}
