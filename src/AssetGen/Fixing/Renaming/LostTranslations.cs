using AssetGen.Diagnostics;
using AssetGen.Generators.Texts;

namespace AssetGen.Fixing.Renaming;

/// <summary>
/// A definition without a name takes one from its id, and <c>assetgen.name.Tin</c> translates that name. After a rename
/// the English word is another, so only the author can say whether the translation still fits.
/// </summary>
internal static class LostTranslations
{
    public static void Report(TextTable before, TextTable after, DiagnosticBag diagnostics)
    {
        var lost = before.AllWordings().Keys.Except(after.AllWordings().Keys);
        foreach (var key in lost.Where(key => key.StartsWith(Phrase.SharedPrefix, StringComparison.Ordinal)))
        {
            foreach (var line in after.Locales.Select(locale => after.FindWritten(locale, key)))
            {
                if (line is not null)
                {
                    diagnostics.Report(
                        Codes.NotRenamed,
                        line.Position,
                        $"'{key}' translates a name that came from the old id, and is no longer used",
                        "Change the key to the new name, or keep the old one with 'name' in the definition.",
                        "translation"
                    );
                }
            }
        }
    }
}
