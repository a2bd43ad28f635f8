namespace AssetGen.Diagnostics;

/// <summary>Another place that belongs to a finding, with a few words on what stands there.</summary>
internal sealed record RelatedPlace(SourcePosition Position, string Note);
