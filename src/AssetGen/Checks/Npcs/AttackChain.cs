using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Npcs;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Checks.Npcs;

/// <summary>Follows a root interaction's steps as the server does when it validates an attack, as far as they can be read.</summary>
internal sealed class AttackChain
{
    public const string RootType = "RootInteraction";
    public const string AimingTag = "AimingReference";
    private const string StepType = "Interaction";

    private readonly CheckContext context;
    private readonly Queue<Link> waiting = [];
    private readonly HashSet<SourcePosition> seen = [];

    public AttackChain(Asset root, CheckContext context)
    {
        this.context = context;
        Root = Read(RootType, root, root.Root);
        waiting.Enqueue(Root);
        while (waiting.TryDequeue(out var link))
        {
            Visit(link);
        }
    }

    public Link Root { get; }

    /// <summary>The first type of step that an attack may not hold.</summary>
    public string? RefusedType { get; private set; }

    public int AimingSteps { get; private set; }

    private void Visit(Link link)
    {
        // A step counts once, however many ways lead to it, and this also ends a cycle.
        if (link.Layers is not [var own, ..] || !seen.Add(own.Asset.PositionOf(own.Value)))
        {
            return;
        }

        if (link.AssetType == RootType)
        {
            Follow(link, ["Interactions"], StepType);
            return;
        }

        AimingSteps += link.HasTag(AimingTag) ? 1 : 0;
        if (link.Find("Type")?.Value.Text is { } type && StepOf(type) is { } step)
        {
            RefusedType ??= step.IsRefused ? type : null;
            Follow(link, step.Steps, StepType);
            Follow(link, step.Roots, RootType);
        }
    }

    /// <summary>Null for a plugin's type, since only its code says where it leads.</summary>
    private AttackStep? StepOf(string type) =>
        context.Game.AttackSteps.GetValueOrDefault(type)
        ?? (context.Assets.Shapes.Find(StepType).FormOf(type) is null ? null : context.Game.AttackSteps[""]);

    private void Follow(Link link, string[] keys, string assetType)
    {
        foreach (var (asset, held) in keys.Select(link.Find).OfType<Layer>())
        {
            foreach (var value in Entries(held))
            {
                if (value.Text is not { } id)
                {
                    waiting.Enqueue(Read(assetType, asset, value));
                }
                else if (context.Assets.Find(assetType, id) is { } named)
                {
                    waiting.Enqueue(Read(assetType, named, named.Root));
                }
            }
        }
    }

    /// <summary>A key holds one interaction, a list of them, or a map of them by seconds of charging.</summary>
    private static IEnumerable<JsonElement> Entries(JsonElement held) =>
        held.ValueKind == JsonValueKind.Array ? held.Items
        : held.Properties.Any(entry => entry.Name is [>= '0' and <= '9', ..])
            ? held.Properties.Where(entry => entry.Name is not ['$', ..]).Select(entry => entry.Value)
        : [held];

    private Link Read(string assetType, Asset asset, JsonElement value)
    {
        List<Layer> layers = [];
        while (value.ValueKind == JsonValueKind.Object && layers.Count < Limits.Nesting)
        {
            layers.Add(new(asset, value));
            if (value.Get(AssetCatalogue.ParentKey).Text is not { } id)
            {
                return new(assetType, layers, IsWhole: true);
            }

            var parent =
                id == AssetCatalogue.Super ? context.Assets.ParentOf(asset) : context.Assets.Find(assetType, id);
            (asset, value) = (parent ?? asset, parent?.Root ?? default);
        }

        return new(assetType, layers, IsWhole: false);
    }

    /// <summary>A value, with the asset whose file has it.</summary>
    internal sealed record Layer(Asset Asset, JsonElement Value);

    /// <summary>A step or a root, in a file or inline. Its parents are kept apart, since their tags add up.</summary>
    /// <param name="AssetType">Which of the two it is.</param>
    /// <param name="Layers">Its own object, and then those of its parents.</param>
    /// <param name="IsWhole">False where it, or a parent, cannot be read.</param>
    internal sealed record Link(string AssetType, List<Layer> Layers, bool IsWhole)
    {
        public Layer? Find(string key) =>
            Layers
                .Select(layer => layer with { Value = layer.Value.Get(key) })
                .FirstOrDefault(layer => layer.Value.ValueKind != JsonValueKind.Undefined);

        /// <summary>The game makes a tag of each key of <c>Tags</c>, and of each value.</summary>
        public bool HasTag(string name) =>
            Tags.Any(tag => tag.Name == name || tag.Value.Items.Any(item => item.Text == name));

        public bool HasTag(string name, string value) =>
            Tags.Any(tag => tag.Name == name && tag.Value.Items.Any(item => item.Text == value));

        private IEnumerable<JsonProperty> Tags => Layers.SelectMany(layer => layer.Value.Get("Tags").Properties);
    }
}
