using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Generators.Values;
using AssetGen.Storage;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Economy;

internal static class DropGenerator
{
    public static void Generate(KindContext context, IReadOnlyList<DropList> lists)
    {
        // The game looks an id up whatever its case.
        var ids = lists.Select(list => list.Id).ToHashSet(StringComparer.OrdinalIgnoreCase);
        Cycles.Report(lists.ToDictionary(list => list.Id, LinksOf), context.Diagnostics);
        Dictionary<string, JsonObject> containers = new(StringComparer.OrdinalIgnoreCase);
        foreach (var list in lists)
        {
            containers[list.Id] = ContainerOf(context, list);
        }

        foreach (var list in lists)
        {
            var container = OwnListCopies.WithAnItem(containers[list.Id], containers);
            if (container is null)
            {
                context.Diagnostics.Report(
                    Codes.DropsTooDeep,
                    list.Position,
                    $"'{list.Id}' reaches its first item only through more than {Limits.Nesting} other lists"
                );
                container = Each([]);
            }

            context.AddAsset(
                AssetFolders.Drops,
                Subfolders.PathOf(list.Folder, list.Id),
                ListOf(container),
                list.Extends ? list with { Replaces = true } : list
            );
        }

        List<Link> LinksOf(DropList list) =>
            [
                .. from drop in list.Items.Concat(list.OneOf).SelectMany(WithInner)
                where drop.List is not null
                select new Link(
                    ids.TryGetValue(drop.List!, out var id) ? id : drop.List!,
                    drop.PositionOf(nameof(drop.List))
                ),
            ];
    }

    private static IEnumerable<Drop> WithInner(Drop drop) => drop.OneOf.SelectMany(WithInner).Prepend(drop);

    private static JsonObject ContainerOf(KindContext context, DropList list)
    {
        var diagnostics = context.Diagnostics;
        diagnostics.RequireAny(list, $"'{list.Id}'", nameof(list.Items), nameof(list.OneOf));
        if (!list.Has(nameof(list.OneOf)))
        {
            diagnostics.ReportIdle(list, "without 'oneOf'", nameof(list.Rolls));
        }

        if (list.OneOf is not [] && list.OneOf.All(drop => drop.Chance == 0))
        {
            diagnostics.Report(
                Codes.BadValue,
                list.PositionOf(nameof(list.OneOf)),
                "every weight in 'oneOf' is 0, so nothing can be picked",
                "Give one of the drops a weight above 0."
            );
        }

        JsonObject[] choice = list.OneOf is [] ? [] : [Choice(list.OneOf, list.Rolls, diagnostics)];
        JsonObject[] games = list.Extends && GamesOwn(context, list) is { } own ? [own] : [];
        return (list.Items, games, choice) is ([], [], [var only])
            ? only
            : Each([.. games, .. Certain(list.Items, diagnostics), .. choice]);
    }

    /// <summary>The game refuses a container with nothing in it, and takes a list with no container.</summary>
    private static JsonObject ListOf(JsonObject container) =>
        Map(
            (
                "Container",
                OwnListCopies.LeavesOf(container).All(leaf => (string?)leaf["Type"] == "Empty") ? null : container
            )
        );

    /// <summary>A list replaces the game's of its id whole, so it carries a copy of that one's drops.</summary>
    private static JsonObject? GamesOwn(KindContext context, DropList list)
    {
        var asset = context.NeedOutside(GameFiles.DropList, list.Id, list.PositionOf(nameof(list.Extends)));
        var container = asset is null
            ? null
            : context.Earlier.Assets.Resolve(asset)["Container"].ToJson() as JsonObject;

        // At the top of a file it means nothing, and one level down it would be a chance.
        container?.Remove("Weight");
        return container;
    }

    /// <summary>A list that is written inside the block that drops it.</summary>
    public static JsonObject Inline(IReadOnlyList<Drop> drops, KindContext context) =>
        ListOf(Each([.. Certain(drops, context.Diagnostics)]));

    /// <summary>One certain drop is the list's container itself. The game reads a chance only inside another.</summary>
    public static JsonObject Shortest(IReadOnlyList<Drop> drops, DiagnosticBag diagnostics)
    {
        JsonObject[] containers = [.. Certain(drops, diagnostics)];
        return ListOf(drops is [var only] && !only.Has(nameof(only.Chance)) ? containers[0] : Each(containers));
    }

    /// <summary>Only in a choice does a drop of nothing make sense.</summary>
    private static IEnumerable<JsonObject> Certain(IReadOnlyList<Drop> drops, DiagnosticBag diagnostics)
    {
        foreach (var drop in drops)
        {
            diagnostics.RequireAny(drop, "a drop", nameof(drop.Item), nameof(drop.List), nameof(drop.OneOf));
            yield return Container(drop, diagnostics);
        }
    }

    private static JsonObject Each(JsonObject[] containers) =>
        containers is [] ? Map(("Type", "Empty")) : Map(("Type", "Multiple"), ("Containers", List(containers)));

    private static JsonObject Choice(IReadOnlyList<Drop> drops, IReadOnlyList<int> rolls, DiagnosticBag diagnostics) =>
        Map(("Type", "Choice"), ("Containers", ListOrNull(drops.Select(drop => Container(drop, diagnostics)))))
            .Patch(Figures.Range(rolls, "RollsMin", "RollsMax"));

    private static JsonObject Container(Drop drop, DiagnosticBag diagnostics)
    {
        JsonNode? weight = drop.Has(nameof(drop.Chance)) ? drop.Chance : null;
        if (drop.OneOf is not [])
        {
            diagnostics.ReportIdle(drop, "beside 'oneOf'", nameof(drop.Item), nameof(drop.List), nameof(drop.Quantity));
            return Choice(drop.OneOf, drop.Rolls, diagnostics).Patch(Map(("Weight", weight)));
        }

        diagnostics.ReportIdle(drop, "without 'oneOf'", nameof(drop.Rolls));
        if (drop.List is { } list)
        {
            diagnostics.ReportIdle(drop, "beside 'list'", nameof(drop.Item), nameof(drop.Quantity));
            return Map(("Type", "Droplist"), ("Weight", weight), ("DroplistId", list));
        }

        if (drop.Item is null)
        {
            return Map(("Type", "Empty"), ("Weight", weight));
        }

        var (id, count, _) = Ingredient.Parse(drop.Item);
        var quantity = drop.Quantity is [] && count > 1 ? [count] : drop.Quantity;
        var item = Map(("ItemId", id)).Patch(Figures.Range(quantity, "QuantityMin", "QuantityMax"));
        return Map(("Type", "Single"), ("Weight", weight), ("Item", item));
    }
}
