namespace AssetGen.Fixing.Renaming;

/// <summary>An id, a text's key or a file's path that a rename changes.</summary>
/// <param name="Type">A type of asset, or one of <see cref="Analysis.NameTypes"/>.</param>
/// <param name="Old">The name as it is.</param>
/// <param name="New">The name as it will be.</param>
internal sealed record RenamedName(string Type, string Old, string New);
