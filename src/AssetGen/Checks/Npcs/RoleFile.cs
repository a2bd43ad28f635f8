using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Formats;
using AssetGen.Game.Npcs;
using AssetGen.Packs;

namespace AssetGen.Checks.Npcs;

/// <summary>A role, a template or a component, as far as other files and its own parts refer to it.</summary>
internal sealed class RoleFile(Asset asset, CheckContext context)
{
    public Asset Asset => asset;

    /// <summary>Null where the file is broken, or only its name is known.</summary>
    public Field? Root { get; } = asset.Json is { } json ? new Walk(context, json, asset).Root(asset.Id) : null;

    public JsonElement Parameters => asset.Root.Get("Parameters");

    public bool IsOwn => asset.File is not null;

    /// <summary>The kind of its builders. A list of actions counts as actions.</summary>
    public string Kind =>
        asset.Root.Get("Class").Text switch
        {
            null => "Role",
            "ActionList" => "Action",
            var name => name,
        };

    public bool IsComponent => asset.Root.Get("Type").Text == "Component";

    public bool IsTemplate => asset.Root.Get("Type").Text == "Abstract";

    /// <summary>Every object in it that has a <c>Reference</c>, the file itself too if it is a variant.</summary>
    public List<Field> References { get; } = [];

    /// <summary>The instructions that it names for its own use, by their names.</summary>
    public Dictionary<string, JsonElement> LocalParts { get; } = [];

    /// <summary>Each attribute that is computed from a parameter alone, and so takes that parameter's value.</summary>
    public List<ParameterUse> Uses { get; } = [];

    /// <summary>The role itself, or the content of a component, which is several actions for a list of them.</summary>
    public List<Builder> Builders => field ??= ReadBuilders();

    private List<Builder> LocalBuilders =>
        field ??= [.. Builders.SelectMany(builder => builder.AndParts()).Where(builder => builder.IsLocalPart)];

    public Builder? FindLocal(string name) => LocalBuilders.Find(part => part.Field.Value.Get("Name").Text == name);

    private List<Builder> ReadBuilders() =>
        Root is { } root ? Builder.Read(IsComponent ? root["Content"] : root, Kind, context.Game.Builders) : [];
}
