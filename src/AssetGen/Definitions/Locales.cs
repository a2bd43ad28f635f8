namespace AssetGen.Definitions;

internal static class Locales
{
    public const string Cure = "Name a locale by its language and region, like en-US, de-DE or pt-BR.";

    /// <summary>The name of the game's folder for a locale however it was typed (<c>DE_de</c>); null for no locale.</summary>
    public static string? Normalize(string typed) =>
        typed.Split('-', '_') is [{ Length: 2 or 3 } language, { Length: 2 or 3 } region]
        && language.All(char.IsAsciiLetter)
        && region.All(char.IsAsciiLetterOrDigit)
            ? $"{language.ToLowerInvariant()}-{region.ToUpperInvariant()}"
            : null;
}
