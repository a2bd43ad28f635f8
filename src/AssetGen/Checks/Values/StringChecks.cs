using System.Buffers;
using System.Globalization;
using AssetGen.Checks.Art;
using AssetGen.Checks.Names;
using AssetGen.Checks.Texts;
using AssetGen.Checks.Upgrades;
using AssetGen.Diagnostics;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Values;

/// <summary>Strings, as values and as the keys of maps: words, colours, and the names of assets, files and texts.</summary>
internal static class StringChecks
{
    public const string ColorForm = "a colour, like \"#RRGGBB\" or \"#RGB\"";

    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    public static void Check(in Field field, string text, JsonType type)
    {
        switch (type)
        {
            case StringType { Length: var length } when !length.Holds(text.Length):
                field.Report(
                    Codes.OutOfRange,
                    $"the length of '{field.Key}' must be {length}",
                    text == "" ? "Fill it in, or leave the key out." : null
                );
                break;
            case ChoiceType choice:
                CheckWord(field, text, choice.Words);
                break;
            case IdType id:
                SoundChecks.Check(field, text, field.Context.Names.ToAsset(field, id.AssetType, text));
                break;
            case FileType file:
                FileChecks.Check(field, text, file);
                break;
            case PrefabType prefab:
                field.Context.PrefabPaths.Check(field, text, prefab);
                break;
            case var _ when type == JsonType.TextKey:
                TextReferences.Check(field, text);
                break;
            case var _ when type == JsonType.Color && !IsColor(text.AsSpan().Trim()):
                field.RefuseKind(ColorForm);
                break;
        }
    }

    /// <summary>The field has the map's own key, and the value of the entry.</summary>
    public static void CheckKey(in Field field, string key, JsonType type)
    {
        if (type is NamedType { Shape: { Alias: ChoiceType choice } shape })
        {
            CheckWord(field with { Traits = shape.Traits }, key, choice.Words, isKey: true);
        }
        else if (type is not NumberType { Bounds: var bounds } number)
        {
            Check(field with { Traits = field.Traits & Traits.Quiet }, key, type);
        }
        else if (
            !double.TryParse(
                key,
                number.IsWhole ? NumberStyles.Integer : NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var value
            ) || !bounds.Holds(value)
        )
        {
            var wanted = (number.IsWhole ? "whole numbers" : "numbers") + (bounds == Bounds.None ? "" : $" {bounds}");
            field.Report(Codes.OutOfRange, $"the keys of '{field.Key}' are {wanted}, not '{key}'", "Correct the key.");
        }
    }

    private static bool IsColor(ReadOnlySpan<char> text) =>
        (text is ['#', .. { Length: 3 or 4 or 6 or 8 } digits] && !digits.ContainsAnyExcept(HexDigits))
        || (text.StartsWith("rgb(") && text.EndsWith(')') && text.Count(',') == 2)
        || (text.StartsWith("rgba(") && text.EndsWith(')') && text.Count(',') is 1 or 3);

    private static void CheckWord(in Field field, string word, string[] words, bool isKey = false)
    {
        if (Array.IndexOf(words, word) >= 0)
        {
            return;
        }

        if (FindInAnyCase(words, word) is { } spelled)
        {
            if (!field.Traits.Has(Traits.AnyCase) && !field.Walk.IsRole)
            {
                field.Report(
                    Codes.UnknownChoice,
                    $"the game matches '{field.Key}' in its exact case, and '{word}' differs",
                    $"Write '{spelled}'.",
                    fix: field.Replacing(word, spelled, isSafe: true)
                );
            }

            return;
        }

        var fault = isKey ? $"'{field.Key}' has no key '{word}'" : $"'{field.Key}' cannot be '{word}'";
        if (field.Owner?.FindRetired($"{field.Key}:{word}") is { } retired)
        {
            var (hint, fix) = UpgradeAdvice.For(field, retired);
            field.Report(Codes.RetiredChoice, $"since {retired.Since}, {fault}", hint, cause: word, fix);
        }
        else if (
            field.Owner is { } owner
            && field.Context.Assets.Shapes.FindLaterWord(owner, field.Key, word) is { } later
        )
        {
            var isRefused = field.Traits.Has(Traits.Closed) && !field.Traits.Has(Traits.Open);
            field.Report(
                isRefused ? Codes.NotAChoice : Codes.UnknownChoice,
                $"'{word}' is a choice of a later version: it comes in {later}, and {field.Context.Game.Version} lacks it",
                $"Use another, or make the pack for {later} or later.",
                cause: word
            );
        }
        else if (!field.Traits.Has(Traits.Open) && field.Context.NewerGame.MayHave(field, word, words))
        {
            field.Context.Missing.CountUnverified(field, field.Key, word);
        }
        else if (field.Traits.Has(Traits.Closed) && !field.Traits.Has(Traits.Open))
        {
            field.Report(Codes.NotAChoice, fault, Spelling.Suggest(word, words), fix: Guess(field, word, words));
        }
        else if (
            !field.Traits.Has(Traits.Open)
            || (NearMiss.Among(words, word) is not null && !field.Context.Analysis.Code.Holds(word))
        )
        {
            field.Report(
                Codes.UnknownChoice,
                $"'{word}' is no known choice for '{field.Key}'",
                Spelling.Suggest(word, words),
                fix: Guess(field, word, words)
            );
        }
        else
        {
            field.Context.Missing.CountUnverified(field, field.Key, word);
        }
    }

    private static Fix? Guess(in Field field, string word, string[] words) =>
        field.Replacing(word, Spelling.Nearest(word, words), isSafe: false);

    private static string? FindInAnyCase(string[] words, string word) =>
        Array.Find(words, known =>
            known.Equals(word.Replace("_", "", StringComparison.Ordinal), StringComparison.OrdinalIgnoreCase)
            || known.Equals(word, StringComparison.OrdinalIgnoreCase)
        );
}
