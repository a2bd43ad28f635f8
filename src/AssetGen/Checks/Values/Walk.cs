using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks.Values;

/// <summary>One file on its way through the shapes.</summary>
internal sealed class Walk(CheckContext context, JsonFile json, Asset? asset = null)
{
    public CheckContext Context => context;

    public JsonFile Json => json;

    /// <summary>Null for a file that is no asset.</summary>
    public Asset? Asset => asset;

    /// <summary>Roles have a reader of their own, which takes 5.0 for a whole number and "" for no id.</summary>
    public bool IsRole => asset?.Type.IsNpcRole == true;

    /// <summary>Takes the place of every error, in a file whose faults do not stop the server.</summary>
    public Code? Refusal { get; init; }

    public Field Root(string name) => new(this, name, json.Root);

    public void Follow(string shape) => ValueChecks.Check(Root(shape), context.Assets.Shapes[shape]);
}
