namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code BadModelValue = Code.Error(
        "AG3501",
        "A model value of the wrong kind",
        "A .blockymodel is a list of nodes whose keys each take one kind of value. With another, the model cannot be "
            + "drawn.",
        "Correct the value, or export the model again from Blockbench."
    );

    public static readonly Code MissingShapeSize = Code.Error(
        "AG3502",
        "A shape without a size",
        "A box needs settings.size with x, y and z, and a quad needs x and y.",
        "Give the size, or set the shape's type to \"none\" if the node is only a pivot."
    );

    public static readonly Code ZeroOrientation = Code.Error(
        "AG3503",
        "An orientation of zero",
        "An orientation is a quaternion. One whose four parts are all zero stands for no rotation at all, not even "
            + "for standing still.",
        "For a node that is not turned, write { \"x\": 0, \"y\": 0, \"z\": 0, \"w\": 1 }."
    );

    public static readonly Code TooManyNodes = Code.Warning(
        "AG3504",
        "A model with too many nodes",
        "The game's plugin for Blockbench asks for at most 255 nodes, counting pivots and every level of children. A "
            + "larger model loads, but an early client left out its further nodes, and today's may too.",
        "Look at the model in the game. If parts are missing, merge or remove nodes, or split the model."
    );

    public static readonly Code FaceOutsideTexture = Code.Warning(
        "AG3505",
        "A face outside its texture",
        "One unit of a shape's size is one pixel of its texture, counted from the face's offset. A face that lies outside the "
            + "texture has nothing to show; most often the model was made for a larger texture.",
        "Use the texture that the model was made for, or move the face's offset."
    );

    public static readonly Code FaceOverTextureEdge = Code.Info(
        "AG3506",
        "A face that runs over its texture's edge",
        "Part of the face lies outside the texture. Published models do this, and an icon repeats the edge's pixels "
            + "there.",
        "Move the face's offset, or enlarge the texture."
    );

    public static readonly Code UnknownShadingMode = Code.Warning(
        "AG3507",
        "An unknown shading mode",
        "The known modes are standard, flat, fullbright and reflective. An icon draws any other as standard.",
        "Use one of the four."
    );

    public static readonly Code FractionalSize = Code.Warning(
        "AG3508",
        "A shape whose size is no whole number",
        "A size is in pixels of the texture. Blockbench rounds a fraction when it opens the model, and the texture then no longer fits.",
        "Round the size, and keep the shape's look with 'stretch'."
    );
}
