namespace AssetGen.Generators.Texts;

/// <summary>Something for a translator to translate: a whole text, a pattern or a base name.</summary>
internal sealed record Wording(string Key, string English);

/// <summary>How far a locale has come.</summary>
/// <param name="Locale">Such as de-DE.</param>
/// <param name="Translated">The texts with nothing English left in them.</param>
/// <param name="Total">The texts that there are.</param>
/// <param name="Missing">The wordings that would translate the rest.</param>
internal sealed record Coverage(string Locale, int Translated, int Total, IReadOnlyList<Wording> Missing);
