using System.CommandLine;
using System.Text.Json.Nodes;
using AssetGen.Analysis;
using AssetGen.Cli.Reporting;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Queries;
using AssetGen.Queries.Keys;
using AssetGen.Storage;

namespace AssetGen.Cli.Commands;

internal static class SearchCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> words = new("WORDS")
        {
            Description =
                "Parts of an id or of a name; a project or a pack may follow them, and by default it is the nearest",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string?> type = new("--type")
        {
            HelpName = "TYPE",
            Description = "Only assets of this type, such as Item",
        };
        Command command = new("search", "Find ids and names in a pack, its neighbours and the game") { words, type };
        var question = new Question(command, terminal);
        command.SetAction(call =>
        {
            var given = call.GetRequiredValue(words);
            var pack = given is [_, .., var last] && IsPath(last, terminal) ? last : null;
            var typed = Join(pack is null ? given : given[..^1]);
            var analysis = question.Open(call, pack).Analysis;
            var wanted = call.GetValue(type);
            var only = KeyQuery.Roots.FirstOrDefault(known => known.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? wanted;
            if (only is not null && analysis.Game.AssetTypes.Named(only) is null)
            {
                var near = NearMisses.Of(only, KeyQuery.Roots.Where(known => known != only));
                return question.Unknown(call, $"{analysis.Game.Version} has no type of asset '{only}'.", near);
            }

            var search = new NameSearch(analysis, only);
            var limit = analysis.Surroundings.Game is null
                ? "The game was not searched: give --game with its Assets.zip."
                : "";
            if (search.Find(typed) is not [_, ..] hits)
            {
                return question.Unknown(call, $"no id or name has '{typed}'.", search.NearMissesOf(typed), limit);
            }

            if (question.AsksForJson(call))
            {
                question.Print(hits.Select(hit => ToJson(hit, analysis)));
            }
            else
            {
                question.Print(hits.Select(hit => ToRow(hit, analysis)));
            }

            if (limit != "")
            {
                question.Note(limit);
            }

            return ExitCodes.Fine;
        });
        return command;
    }

    private static string Join(string[] words) =>
        Array.Find(words, word => word.StartsWith("--", StringComparison.Ordinal)) is { } option
            ? throw new WrongCallException($"'{option}' is not understood.")
        : words.All(string.IsNullOrWhiteSpace) ? throw new WrongCallException("there are no words to search for.")
        : string.Join(' ', words);

    /// <summary>A word such as "ui" may be a folder's name by chance, so that folder must look like a pack.</summary>
    private static bool IsPath(string word, Terminal terminal) =>
        word.AsSpan().ContainsAny('/', '\\')
        || word is "." or ".."
        || (
            word != ""
            && (
                File.Exists(terminal.FullPath(word))
                || new[]
                {
                    Pack.ManifestPath,
                    ProjectFolder.SettingsFile,
                    AssetFolders.Server,
                    AssetFolders.Common,
                }.Any(inner => Path.Exists(Path.Combine(terminal.FullPath(word), inner)))
            )
        );

    private static string[] ToRow(SearchHit hit, PackAnalysis analysis) =>
        [hit.Asset.Type.Name, hit.Asset.Id, hit.Name ?? "", PackNames.Of(analysis, hit.Asset.Owner)];

    private static JsonObject ToJson(SearchHit hit, PackAnalysis analysis) =>
        GameJson.Map(
            ("type", hit.Asset.Type.Name),
            ("id", hit.Asset.Id),
            ("name", hit.Name),
            ("pack", PackNames.Of(analysis, hit.Asset.Owner)),
            ("file", hit.Asset.Position.File.Path),
            ("line", hit.Asset.Position.Line)
        );
}
