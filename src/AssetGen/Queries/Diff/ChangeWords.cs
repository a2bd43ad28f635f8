using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Analysis;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Queries.Diff;

/// <summary>Says in a player's words what has changed about an asset, in its own file or in those that it uses.</summary>
internal sealed class ChangeWords
{
    private const string Unnamed = "other changes";

    private readonly PackAnalysis after;
    private readonly Dictionary<string, string> wordsByKey = [];
    private readonly ILookup<string, Difference> byId;
    private readonly ILookup<string, Difference> recipesByOutput;

    public ChangeWords(PackAnalysis before, PackAnalysis after, List<Difference> differences)
    {
        this.after = after;
        foreach (var row in after.Game.Table("releases/note-words"))
        {
            Array.ForEach(row.List("keys"), key => wordsByKey[key] = row["words"]);
        }

        byId = differences.ToLookup(found => found.Id, StringComparer.OrdinalIgnoreCase);
        recipesByOutput = differences
            .Where(found => found.Type == AssetType.Recipe && (found.New ?? found.Old)?.KeptFor is null)
            .SelectMany(
                found => OutputsOf(found.Old, before).Union(OutputsOf(found.New, after)),
                (found, id) => (found, id)
            )
            .ToLookup(made => made.id, made => made.found, StringComparer.OrdinalIgnoreCase);
    }

    /// <param name="asset">Of the new pack, and in the old one too.</param>
    /// <param name="name">A change to this text is told as a new name, and not here.</param>
    public List<string> Of(Asset asset, string name)
    {
        var values = byId[asset.Id].Where(found => found.New == asset).ToList();
        List<string> words =
        [
            .. values.SelectMany(found => found.Values).GroupBy(WordsFor).Select(Describe),
            .. values.Where(found => found.Values is []).Select(_ => Unnamed),
            .. asset.Type.Name == AssetType.Item ? DescribeRecipes([.. recipesByOutput[asset.Id]]) : [],
            .. after.References.From(asset).Select(reference => DescribeUsed(reference, name)).OfType<string>(),
        ];
        return [.. words.Distinct().OrderBy(phrase => phrase == Unnamed)];
    }

    private static IEnumerable<string> OutputsOf(Asset? recipe, PackAnalysis pack) =>
        recipe is null
            ? []
            : pack.References.From(recipe).Where(used => used.Relation == Relations.Makes).Select(used => used.Name);

    private static string Describe(IGrouping<string?, ValueChange> same) =>
        same.Key is null ? Unnamed
        : same.ToList() is [var only]
        && NumberOf(only.Old) is { } from
        && NumberOf(only.New) is { } to
        && IsItsFigure(only)
            ? $"{same.Key} from {from} to {to}"
        : $"different {same.Key}";

    /// <summary>A number in a list is one of many, such as a recipe's third quantity, and means nothing alone.</summary>
    private static bool IsItsFigure(ValueChange change) => change.Path is [_] or ["Modify", _];

    private static string? NumberOf(JsonNode? value) =>
        value?.GetValueKind() == JsonValueKind.Number && value.AsValue().TryGetValue(out double number)
            ? number.ToString(CultureInfo.InvariantCulture)
            : null;

    private static string[] DescribeRecipes(List<Difference> recipes) =>
        recipes is [] ? []
        : recipes.TrueForAll(recipe => recipe.Change == Change.Added) ? ["new recipe"]
        : recipes.TrueForAll(recipe => recipe.Change == Change.Removed) ? ["recipe removed"]
        : ["different recipe"];

    private string? WordsFor(ValueChange change) =>
        change.Path.Select(wordsByKey.GetValueOrDefault).LastOrDefault(words => words is not null);

    private string? DescribeUsed(Reference reference, string name)
    {
        var used = byId[reference.Name]
            .FirstOrDefault(found =>
                found is { Change: Change.Changed, Locale: null or PackTexts.English } && found.Type == reference.Type
            );
        return used?.Type switch
        {
            NameTypes.File or AssetType.Model => "different look",
            NameTypes.Text when after.Texts.InEnglish[used.Id] != name => "different description",
            AssetType.DropList => "different drops",
            _ => null,
        };
    }
}
