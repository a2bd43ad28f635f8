using System.Collections.Immutable;
using System.Numerics;
using AssetGen.Diagnostics;

namespace AssetGen.Formats.Models;

/// <summary>A pivot in a model's tree, with the shape that hangs on it.</summary>
internal sealed record ModelNode(string Name)
{
    /// <summary>Measured from the centre of the parent's shape.</summary>
    public Vector3 Position { get; init; }

    /// <summary>Never zero, but of any length.</summary>
    public Quaternion Orientation { get; init; } = Quaternion.Identity;

    /// <summary>From the pivot to the centre of the shape. It moves the children too, even with no shape.</summary>
    public Vector3 Offset { get; init; }

    /// <summary>Null for a bare pivot.</summary>
    public ModelBox? Shape { get; init; }

    /// <summary>Whether it attaches to the bone of the same name.</summary>
    public bool IsPiece { get; init; }

    public ImmutableArray<ModelNode> Children { get; init; } = [];

    /// <summary>Where it was read from; null for a node that was made in memory.</summary>
    public Func<SourcePosition>? Locate { get; init; }
}
