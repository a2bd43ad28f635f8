namespace AssetGen.Diagnostics;

/// <summary>
/// Leads from something generated back to its definition: to the key or value there that reads
/// <paramref name="word"/>, or else to the definition itself.
/// </summary>
internal delegate SourcePosition Origin(string? word = null);
