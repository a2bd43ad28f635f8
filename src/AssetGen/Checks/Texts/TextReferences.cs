using AssetGen.Analysis;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Game;

namespace AssetGen.Checks.Texts;

/// <summary>The game shows a key that has no text as it is, which many packs use to write plain text in its place.</summary>
internal static class TextReferences
{
    public const string Kind = "text";
    private const string ItemPrefix = "server.items.";
    private const string RolePrefix = "server.npcRoles.";

    public static void Check(Field field, string key)
    {
        var context = field.Context;
        if (context.Texts.InEnglish.ContainsKey(key) || key.Contains(' ') || context.IsOutsideText(key))
        {
            return;
        }

        if (FindPrefixFault(key, context) is var (fault, cure))
        {
            field.Report(Codes.KeyPrefix, fault, cure);
        }
        else if (!LooksLikeKey(key))
        {
            return;
        }
        else if (!IsSurelyMissing(key, context))
        {
            context.Names.Doubt(field, Kind, key, context.AllTextKeys);
        }
        else if (context.MayHaveText(key))
        {
            context.Names.CountUnverified(field, Kind, key);
        }
        else if (context.Texts.Has(key))
        {
            field.Report(
                Codes.MissingText,
                $"'{key}' has no {PackTexts.English} text, which all other locales fall back to"
            );
        }
        else
        {
            field.Report(
                Codes.MissingText,
                context.DescribeMissingText(key),
                context.Names.Suggest(key, context.Texts.Keys)
            );
        }
    }

    /// <summary>Not <c>Mk.II</c>, <c>v1.0</c> or <c>T.N.T.</c></summary>
    private static bool LooksLikeKey(string key) =>
        key.Split('.') is ([[>= 'a' and <= 'z', _, _, ..], _] or [[_, _, ..], _, _, ..]) and var parts
        && !parts.Contains("");

    private static (string Fault, string Cure)? FindPrefixFault(string key, CheckContext context)
    {
        foreach (var (file, place, _, _) in context.Texts.Files)
        {
            if (context.Texts.Has(place.Prefix + key))
            {
                var name = Path.GetFileName(file.Path);
                return (
                    $"there is no text '{key}': the game puts '{place.Prefix}' before each key of {name}",
                    key.StartsWith(place.Prefix, StringComparison.Ordinal)
                        ? $"In {name}, write the key as '{key[place.Prefix.Length..]}'."
                        : $"Write '{place.Prefix}{key}' here."
                );
            }
        }

        return context.IsOutsideText(LangPath.ServerPrefix + key)
            ? ($"there is no text '{key}'", $"Write '{LangPath.ServerPrefix}{key}' here.")
            : null;
    }

    /// <summary>True where all other keys are known, or the key is of a kind that only this pack can have.</summary>
    private static bool IsSurelyMissing(string key, CheckContext context)
    {
        var stem = key[..key.LastIndexOf('.')];
        return context.KnowsEveryText
            || IsOfNewAsset(stem, ItemPrefix, AssetType.Item, context)
            || IsOfNewAsset(stem, RolePrefix, AssetType.Role, context)
            || context.Texts.InEnglish.ContainsKey(stem + ".name")
            || context.Texts.InEnglish.ContainsKey(stem + ".description")
            || context.Texts.Files.Exists(file =>
                file.Place.Prefix != LangPath.ServerPrefix
                && key.StartsWith(file.Place.Prefix, StringComparison.Ordinal)
            );
    }

    /// <summary>The game has no texts for an item or a role that only the pack has.</summary>
    private static bool IsOfNewAsset(string stem, string prefix, string type, CheckContext context) =>
        stem.StartsWith(prefix, StringComparison.Ordinal)
        && context.Assets.FindOwn(type, stem[prefix.Length..]) is { } own
        && context.Surroundings.Game is not null
        && context.Assets.FindOutside(type, own.Id) is null;
}
