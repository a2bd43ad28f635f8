using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>How a block changes its shape to join its neighbours.</summary>
public sealed record BlockJoining : Options
{
    /// <summary>The id of the rules that pick a shape, such as <c>WallConnectedBlockTemplate</c>.</summary>
    [Key(Game = "TemplateShapeAssetId", Required = true, Implies = "CustomTemplate", Format = TextFormat.Id)]
    public string? Template
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// What it becomes for each of the template's shapes: <c>default</c>, one of its <c>states</c>, or the id of
    /// another block.
    /// </summary>
    [Key(Game = "TemplateShapeBlockPatterns", Required = true, Form = GameForm.StateNames)]
    public IReadOnlyDictionary<string, string> Shapes
    {
        get => GetMap<string>();
        init => Put(value);
    }
}
