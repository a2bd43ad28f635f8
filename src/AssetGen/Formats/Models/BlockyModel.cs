using System.Collections.Immutable;

namespace AssetGen.Formats.Models;

/// <summary>A <c>.blockymodel</c>. It is right-handed, with Y up and its front at +Z.</summary>
internal sealed record BlockyModel(ImmutableArray<ModelNode> Nodes)
{
    /// <summary>The most that the game is known to draw, counting every level.</summary>
    public const int MaxNodes = 255;

    /// <summary>In the order of the file, each parent before its children.</summary>
    public IEnumerable<ModelNode> AllNodes => Nodes.SelectMany(WithDescendants);

    private static IEnumerable<ModelNode> WithDescendants(ModelNode node) =>
        node.Children.SelectMany(WithDescendants).Prepend(node);
}
