namespace AssetGen.Definitions;

/// <summary>A text that players read, in one locale or several. A plain string is the English one.</summary>
public sealed class Text
{
    /// <summary>The locale that the game falls back to.</summary>
    public const string DefaultLocale = "en-US";

    // Nearly every text is English alone, and a build makes tens of thousands, so those go without a dictionary.
    private readonly string? english;

    /// <summary>A text in <see cref="DefaultLocale"/>.</summary>
    public Text(string english) => this.english = english;

    /// <summary>A text for each of several locales, such as <c>de-DE</c>.</summary>
    public Text(IReadOnlyDictionary<string, string> byLocale) =>
        ByLocale = new Dictionary<string, string>(byLocale).AsReadOnly();

    /// <summary>The text in each locale that has one.</summary>
    public IReadOnlyDictionary<string, string> ByLocale
    {
        get => field ??= new Dictionary<string, string> { [DefaultLocale] = english ?? "" }.AsReadOnly();
        private init;
    }

    internal bool IsEnglishOnly => english is not null;

    /// <summary>A text in <see cref="DefaultLocale"/>.</summary>
    public static implicit operator Text(string english) => new(english);

    /// <summary>This text, with one more locale.</summary>
    public Text With(string locale, string text) => new(new Dictionary<string, string>(ByLocale) { [locale] = text });

    /// <summary>The English text, or else the first that was given.</summary>
    public override string ToString() => In(DefaultLocale) ?? ByLocale.Values.FirstOrDefault("");

    internal string? In(string locale) =>
        english is null ? ByLocale.GetValueOrDefault(locale)
        : locale == DefaultLocale ? english
        : null;
}
