using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Crafting;
using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>
/// Follows a player out from the world: through veins, spawns, drops, shops and recipes to all that can be held. It
/// can be given more to start from, and then goes on from where it stopped.
/// </summary>
internal sealed class WorldTrace
{
    private const string TypeMark = "$";
    private const string BenchMark = "@";

    private readonly CheckContext context;
    private readonly HashSet<Asset> reached = [];

    /// <summary>The assets whose references count, which includes the parents of those that were reached.</summary>
    private readonly HashSet<Asset> followed = [];
    private readonly Stack<Asset> pending = [];
    private readonly Dictionary<string, List<Asset>> tracedById = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>For each asset whose references lead anywhere, the pack's assets that they lead a player to.</summary>
    private readonly Dictionary<Asset, List<Asset>> targets = [];
    private readonly Dictionary<Asset, string> ownBenches = [];

    /// <summary>The needs that an item's id, a <c>$</c> and a resource type, or an <c>@</c> and a bench would meet.</summary>
    private readonly Dictionary<string, List<Need>> needs = new(StringComparer.OrdinalIgnoreCase);

    public WorldTrace(CheckContext context, List<PackRecipe> recipes)
    {
        this.context = context;
        foreach (var asset in context.Assets.All.Where(IsTraced))
        {
            tracedById.TryAdd(asset.Id, new(capacity: 1));
            tracedById[asset.Id].Add(asset);
        }

        context.Assets.All.ForEach(FindTargets);
        AddNeedsOf(recipes);
        foreach (var asset in context.Assets.All.Where(IsInTheWorld))
        {
            Reach(asset);
        }

        Follow(context.Analysis.References.OutsideAssets);
    }

    /// <summary>The pack's items, in the order in which they were reached.</summary>
    public List<Asset> Items { get; } = [];

    /// <summary>The game finds assets of these types only where something names them.</summary>
    public static bool IsTraced(Asset asset) =>
        asset.Type.Name is AssetType.Item or AssetType.Role or AssetType.DropList or AssetType.Shop;

    public bool HasReached(Asset asset) => reached.Contains(asset);

    /// <summary>The bench that an item is, where no other pack has one of that id.</summary>
    public string? OwnBenchOf(Asset item) => ownBenches.GetValueOrDefault(item);

    private HashSet<string> OutsideBenches =>
        field ??= [
            .. context
                .Surroundings.Neighbours.SelectMany(neighbour => neighbour.Benches)
                .Concat(context.Game.Benches)
                .Select(bench => bench.Id),
        ];

    /// <summary>The pack's assets that an asset's own references lead a player to.</summary>
    public IReadOnlyList<Asset> TargetsOf(Asset asset) => targets.TryGetValue(asset, out var found) ? found : [];

    /// <summary>The assets that another asset, or a file of any other kind, leads to.</summary>
    public HashSet<Asset> FindLedTo()
    {
        List<Asset> ledTo = [];
        foreach (var (asset, found) in targets)
        {
            ledTo.AddRange(found.FindAll(target => target != asset));
        }

        foreach (var reference in context.Analysis.References.OutsideAssets)
        {
            AddTargets(reference, ledTo);
        }

        return [.. ledTo];
    }

    /// <summary>Goes on from files that are always in play, such as a plugin's own or another mod's.</summary>
    public void Follow(IEnumerable<Reference> references)
    {
        List<Asset> found = [];
        foreach (var reference in references)
        {
            found.Clear();
            AddTargets(reference, found);
            found.ForEach(Reach);
            if (reference.Type == AssetType.ResourceType && reference.Relation != Relations.Takes)
            {
                Meet(TypeMark + reference.Name);
            }
        }

        Run();
    }

    public void StartFrom(Asset asset)
    {
        Reach(asset);
        Run();
    }

    /// <summary>Goes on as if a player had the bench, without giving them its item.</summary>
    public void LendBench(string id)
    {
        Meet(BenchMark + id);
        Run();
    }

    private static bool LeadsOn(Reference reference) =>
        reference.Type switch
        {
            NameTypes.File or NameTypes.Text => false,
            NameTypes.Word when reference.From.Asset?.Type.Name == AssetType.Item => false,
            AssetType.Item when reference.Relation == Relations.Inherits => false,
            _ => reference.Relation is not (Relations.Takes or Relations.Makes or Relations.Lists or Relations.Shows),
        };

    private void FindTargets(Asset asset)
    {
        List<Asset> found = [];
        foreach (var reference in context.Analysis.References.From(asset))
        {
            AddTargets(reference, found);
        }

        if (found is not [])
        {
            targets[asset] = found;
        }
    }

    private void AddTargets(Reference reference, List<Asset> found)
    {
        if (!LeadsOn(reference) || !tracedById.TryGetValue(reference.Name, out var named))
        {
            return;
        }

        foreach (var asset in named)
        {
            if (reference.Type is NameTypes.Unknown or NameTypes.Word || reference.Type == asset.Type.Name)
            {
                found.Add(asset);
            }
        }
    }

    private bool IsInTheWorld(Asset asset) => IsTraced(asset) ? !IsNew(asset) : !ItemSources.GivesNothing(asset.Type);

    private bool IsNew(Asset asset) =>
        ItemSources.IsSurelyNew(asset, context) && !ItemSources.IsReplacement(asset, context);

    /// <summary>Whatever the pack does not provide is taken to be the game's, and so to be at hand.</summary>
    private void AddNeedsOf(List<PackRecipe> recipes)
    {
        foreach (var item in context.Assets.OwnOf(AssetType.Item))
        {
            needs.TryAdd(item.Id, []);
            if (
                context.Assets.Resolve(item)[AssetType.Block]["Bench"]["Id"].Value.Text is { } bench
                && !OutsideBenches.Contains(bench)
            )
            {
                ownBenches[item] = bench;
                needs.TryAdd(BenchMark + bench, []);
            }
        }

        foreach (var type in context.Assets.OwnOf(AssetType.ResourceType).Where(IsNew))
        {
            needs.TryAdd(TypeMark + type.Id, []);
        }

        foreach (var recipe in recipes)
        {
            var waiting = new WaitingRecipe(recipe);
            foreach (var input in recipe.Inputs)
            {
                Require(waiting, [input.Name]);
            }

            Require(
                waiting,
                [.. recipe.Json.Get("BenchRequirement").Items.Select(bench => BenchMark + bench.Get("Id").Text)]
            );
            if (waiting.Unmet == 0)
            {
                Make(recipe);
            }
        }
    }

    /// <summary>Any one of the choices meets the need.</summary>
    private void Require(WaitingRecipe recipe, string[] choices)
    {
        if (choices is [] || !Array.TrueForAll(choices, needs.ContainsKey))
        {
            return;
        }

        var need = new Need(recipe);
        recipe.Unmet++;
        foreach (var choice in choices)
        {
            needs[choice].Add(need);
        }
    }

    private void Reach(Asset asset)
    {
        if (reached.Add(asset))
        {
            pending.Push(asset);
        }
    }

    private void Run()
    {
        while (pending.TryPop(out var asset))
        {
            for (
                var giver = asset;
                giver?.File is not null && followed.Add(giver);
                giver = context.Assets.ParentOf(giver)
            )
            {
                foreach (var target in TargetsOf(giver))
                {
                    Reach(target);
                }
            }

            if (asset.Type.Name == AssetType.Item)
            {
                Hold(asset);
            }
        }
    }

    private void Hold(Asset item)
    {
        Items.Add(item);
        Meet(item.Id);
        foreach (var type in context.ItemTypes.Of(item))
        {
            Meet(type.Name);
        }

        if (OwnBenchOf(item) is { } bench)
        {
            Meet(BenchMark + bench);
        }
    }

    private void Meet(string means)
    {
        if (!needs.Remove(means, out var waiting))
        {
            return;
        }

        foreach (var need in waiting)
        {
            if (need.IsMet)
            {
                continue;
            }

            need.IsMet = true;
            need.Of.Unmet--;
            if (need.Of.Unmet == 0)
            {
                Make(need.Of.Recipe);
            }
        }
    }

    private void Make(PackRecipe recipe)
    {
        foreach (var output in recipe.Outputs)
        {
            if (context.Assets.FindOwn(AssetType.Item, output.Name) is { } item)
            {
                Reach(item);
            }
        }
    }

    private sealed class WaitingRecipe(PackRecipe recipe)
    {
        public PackRecipe Recipe => recipe;

        public int Unmet { get; set; }
    }

    private sealed class Need(WaitingRecipe of)
    {
        public WaitingRecipe Of => of;

        public bool IsMet { get; set; }
    }
}
