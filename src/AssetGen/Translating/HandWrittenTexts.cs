using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Generators.Texts;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Translating;

/// <summary>
/// The .lang files of a hand-written pack. A key of <c>server.lang</c> stands as it is, and a key of any other file
/// has that file before it, like <c>items.lang:Sword.name</c>.
/// </summary>
internal sealed class HandWrittenTexts
{
    private const string ServerFile = "server" + LangPath.Extension;

    private readonly Dictionary<string, TextHome> englishHomes = [];

    /// <summary>Adds the pack's lines to <paramref name="texts"/>. A line that the project gives too is left to the project.</summary>
    public HandWrittenTexts(ExistingFiles? pack, TextTable texts)
    {
        foreach (var file in pack?.HandWritten ?? [])
        {
            if (LangPath.Of(file.Path) is not { Locale: var locale })
            {
                continue;
            }

            var (name, source) = (file.Path.Split('/', 4)[3], SourceFile.Decode(file.SourcePath, file.Content));
            var languages = file.SourcePath[..^$"{locale}/{name}".Length];
            Locales.Add(locale);
            foreach (var entry in LangFile.Parse(source.Text).Entries)
            {
                var key = name == ServerFile ? entry.Key : $"{name}:{entry.Key}";
                if (texts.FindWritten(locale, key) is null)
                {
                    texts.AddWritten(new LangLine(locale, key, entry.Text, source.At(entry.FirstLine)));
                }

                if (locale == Text.DefaultLocale)
                {
                    englishHomes[key] = new(languages, name, entry.Key);
                }
            }
        }
    }

    /// <summary>Each locale that has a file, even an empty one.</summary>
    public HashSet<string> Locales { get; } = [];

    /// <summary>Where a translation belongs: beside its English. Null for a text that the project generates.</summary>
    public (string Path, string Key)? HomeOf(string locale, string key) =>
        englishHomes.GetValueOrDefault(key) is { } home ? ($"{home.Languages}{locale}/{home.File}", home.Key) : null;

    /// <param name="Languages">The pack's <c>Server/Languages/</c>, from the project's root.</param>
    /// <param name="File">From a locale's folder.</param>
    /// <param name="Key">As it stands in that file.</param>
    private sealed record TextHome(string Languages, string File, string Key);
}
