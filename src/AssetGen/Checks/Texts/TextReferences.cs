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

        if (TryReportPrefix(field, key) || !LooksLikeKey(key))
        {
            return;
        }

        if (!IsSurelyMissing(key, context))
        {
            context.Missing.Doubt(field, Kind, key, context.AllTextKeys);
        }
        else if (context.MayHaveText(key))
        {
            context.Missing.CountUnverified(field, Kind, key);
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
            var meant = context.Missing.Guess(key, context.Texts.Keys);
            field.Report(
                Codes.MissingText,
                context.DescribeMissingText(key),
                Spelling.DidYouMean(meant) ?? context.SuggestFileOf(key),
                fix: field.Replacing(key, meant, isSafe: false)
            );
        }
    }

    /// <summary>Not <c>Mk.II</c>, <c>v1.0</c> or <c>T.N.T.</c></summary>
    private static bool LooksLikeKey(string key) =>
        key.Split('.') is ([[>= 'a' and <= 'z', _, _, ..], _] or [[_, _, ..], _, _, ..]) and var parts
        && !parts.Contains("");

    private static bool TryReportPrefix(Field field, string key)
    {
        var context = field.Context;
        var lang = context.Texts.Files.Find(file => context.Texts.Has(file.Place.Prefix + key));
        if (lang is null && !context.IsOutsideText(LangPath.ServerPrefix + key))
        {
            return false;
        }

        var (prefix, name) = (lang?.Place.Prefix ?? LangPath.ServerPrefix, Path.GetFileName(lang?.File.Path));
        var isDoubled = lang is not null && key.StartsWith(prefix, StringComparison.Ordinal);
        field.Report(
            Codes.KeyPrefix,
            $"there is no text '{key}'" + (lang is null ? "" : $": the game puts '{prefix}' before each key of {name}"),
            isDoubled ? $"In {name}, write the key as '{key[prefix.Length..]}'." : $"Write '{prefix}{key}' here.",
            fix: isDoubled
                ? DoubledPrefixes.Remove(context, prefix, [key])
                : field.Replacing(key, prefix + key, isSafe: true)
        );
        return true;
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
