using AssetGen.Analysis;
using AssetGen.Formats.Lang;
using AssetGen.Game.Names;

namespace AssetGen.Checks.Texts;

/// <summary>What is known of the texts that the pack does not have itself.</summary>
internal static class OutsideTexts
{
    extension(CheckContext context)
    {
        /// <summary>False where the game was not given, or only as a list of paths.</summary>
        public bool KnowsGameTexts => context.Surroundings.Game?.TextKeys.Count > 0;

        /// <summary>Every text that could be on the server has been seen.</summary>
        public bool KnowsEveryText => context.KnowsGameTexts && !context.NeedsUnseenMod;

        public IEnumerable<string> AllTextKeys =>
            context.Texts.Keys.Concat(context.Surroundings.Neighbours.SelectMany(neighbour => neighbour.TextKeys));

        /// <summary>The client's own texts are in no pack.</summary>
        public bool IsOutsideText(string key) =>
            key.StartsWith("client.", StringComparison.Ordinal)
            || context.Surroundings.Neighbours.Any(neighbour => neighbour.TextKeys.Contains(key));

        /// <summary>A plugin's code may provide it, or it belongs to one of the game's assets, whose texts were not given.</summary>
        public bool MayHaveText(string key) =>
            context.Analysis.Code.Holds(key)
            || (
                !context.KnowsGameTexts && context.Game.NameKeyStems.Contains(key[..Math.Max(0, key.LastIndexOf('.'))])
            );

        /// <summary>Null unless the key starts with the prefix of one of the pack's English files.</summary>
        public string? SuggestFileOf(string key) =>
            context
                .Texts.Files.Where(file =>
                    file.Place.Locale == PackTexts.English
                    && file.Place.Prefix != LangPath.ServerPrefix
                    && key.StartsWith(file.Place.Prefix, StringComparison.Ordinal)
                )
                .MaxBy(file => file.Place.Prefix.Length)
                is { } lang
                ? $"Add '{key[lang.Place.Prefix.Length..]}' to {lang.File.Path}."
                : null;

        public string DescribeMissingText(string key) =>
            context.KnowsEveryText ? $"there is no text '{key}'"
            : context.KnowsGameTexts ? $"neither the pack nor the game has a text '{key}'"
            : $"the pack has no text '{key}', and the game's texts were not given";
    }
}
