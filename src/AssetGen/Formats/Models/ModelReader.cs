using System.Collections.Immutable;
using System.Numerics;
using System.Text.Json;
using AssetGen.Diagnostics;

namespace AssetGen.Formats.Models;

/// <summary>Reads a <c>.blockymodel</c>. A key that is missing takes the value that changes nothing.</summary>
internal sealed class ModelReader
{
    /// <summary>Further nodes are passed over, so that drawing the icon of a runaway model ends soon.</summary>
    private const int MostNodesRead = 2_000;

    private readonly JsonFile file;
    private readonly DiagnosticBag diagnostics;
    private int nodeCount;
    private bool isBroken;

    private ModelReader(JsonFile file, DiagnosticBag diagnostics) =>
        (this.file, this.diagnostics) = (file, diagnostics);

    /// <summary>Null after all of the model's faults are reported.</summary>
    public static BlockyModel? Read(JsonFile file, DiagnosticBag diagnostics)
    {
        if (!file.Root.Get("nodes").Exists)
        {
            diagnostics.Report(Codes.BadModelValue, file.Start, "the model has no list of 'nodes'");
            return null;
        }

        var reader = new ModelReader(file, diagnostics);
        var nodes = reader.ReadNodes(new ModelValue(file.Root, "the model", reader.Report)["nodes"]);
        return reader.isBroken ? null : new BlockyModel(nodes);
    }

    private ImmutableArray<ModelNode> ReadNodes(ModelValue list)
    {
        var nodes = ImmutableArray.CreateBuilder<ModelNode>();
        foreach (var entry in list.Objects())
        {
            if (nodeCount < MostNodesRead)
            {
                nodes.Add(ReadNode(entry));
            }
        }

        return nodes.ToImmutable();
    }

    private ModelNode ReadNode(ModelValue entry)
    {
        nodeCount++;
        var name = entry["name"].Text() ?? $"#{nodeCount}";
        var node = entry.AsNode(name);
        if (nodeCount == BlockyModel.MaxNodes + 1)
        {
            node.Report(Codes.TooManyNodes, $"is one more than the {BlockyModel.MaxNodes} that a model should have");
        }

        var shape = node["shape"].Object();
        var settings = shape["settings"].Object();
        return new(name)
        {
            Position = node["position"].Vector(missing: 0),
            Orientation = ReadOrientation(node["orientation"].Object()),
            Offset = shape["offset"].Vector(missing: 0),
            Shape = ReadShape(shape, settings),
            IsPiece = settings["isPiece"].Flag() ?? false,
            Children = ReadNodes(node["children"]),
            Locate = () => file.PositionOf(entry.Json),
        };
    }

    private static Quaternion ReadOrientation(ModelValue value)
    {
        var orientation = new Quaternion(value.Vector(missing: 0), value["w"].Number() ?? 1);
        if (orientation == Quaternion.Zero)
        {
            value.Report(Codes.ZeroOrientation, "is all zeros");
        }

        return orientation;
    }

    private static ModelBox? ReadShape(ModelValue shape, ModelValue settings)
    {
        var layout = shape["textureLayout"].Object();
        var geometry = shape["type"].OneOf(Codes.BadModelValue, "box", "quad", "none") switch
        {
            "box" => ReadBox(settings, layout),
            "quad" => ReadQuad(settings, layout),
            _ => null,
        };
        return geometry is null
            ? null
            : geometry with
            {
                Stretch = shape["stretch"].Vector(missing: 1),
                IsVisible = shape["visible"].Flag() ?? true,
                IsDoubleSided = shape["doubleSided"].Flag() ?? false,
                Shading = ReadShading(shape["shadingMode"]),
            };
    }

    private static ModelBox ReadBox(ModelValue settings, ModelValue layout) =>
        new(ReadSize(settings, "x", "y", "z"), [.. BoxSide.All.SelectMany(side => ReadFace(layout[side.Name], side))]);

    private static ModelBox ReadQuad(ModelValue settings, ModelValue layout)
    {
        var normal = settings["normal"].OneOf(Codes.BadModelValue, [.. BoxSide.All.Select(side => side.NormalName)]);
        var facing = BoxSide.All.FirstOrDefault(side => side.NormalName == normal) ?? BoxSide.Front;
        var size = ReadSize(settings, "x", "y");
        return new(facing.FlatBox(new(size.X, size.Y)), ReadFace(layout["front"], facing)) { IsQuad = true };
    }

    private static Vector3 ReadSize(ModelValue settings, params string[] axes)
    {
        var size = settings["size"];
        if (!size.Json.Exists)
        {
            size.Report(Codes.MissingShapeSize, "is missing");
        }
        else if (size.Object().Json.Exists && axes.FirstOrDefault(axis => !size[axis].Json.Exists) is { } lacking)
        {
            size[lacking].Report(Codes.MissingShapeSize, "is missing");
        }

        return size.Vector(missing: 0);
    }

    /// <summary>Empty for a face that the layout leaves out, which is not drawn.</summary>
    private static ImmutableArray<ModelFace> ReadFace(ModelValue face, BoxSide side)
    {
        if (!face.Object().Json.Exists)
        {
            return [];
        }

        var angle = face["angle"].Number() ?? 0;
        if (angle % 90 != 0)
        {
            face["angle"].Report(Codes.BadModelValue, "must be 0, 90, 180 or 270");
        }

        var offset = face["offset"].Vector(missing: 0);
        var mirror = face["mirror"].Object();
        return
        [
            new(side, new(offset.X, offset.Y))
            {
                MirrorX = mirror["x"].Flag() ?? false,
                MirrorY = mirror["y"].Flag() ?? false,
                Angle = (int)(angle % 360 + 360) % 360,
            },
        ];
    }

    private static ShadingMode ReadShading(ModelValue mode) =>
        mode.OneOf(Codes.UnknownShadingMode, "standard", "flat", "fullbright", "reflective") is { } known
            ? Enum.Parse<ShadingMode>(known, ignoreCase: true)
            : ShadingMode.Standard;

    private void Report(Code code, JsonElement place, string message)
    {
        isBroken |= code.Severity == Severity.Error;
        diagnostics.Report(code, file.PositionOf(place), message);
    }
}
