namespace AssetGen.Game.Npcs;

/// <summary>How the server treats one type of interaction as it follows a creature's attack.</summary>
/// <param name="Steps">The keys that lead to more interactions.</param>
/// <param name="Roots">The keys that lead to root interactions.</param>
/// <param name="IsRefused">An attack may not hold it.</param>
internal sealed record AttackStep(string[] Steps, string[] Roots, bool IsRefused);
