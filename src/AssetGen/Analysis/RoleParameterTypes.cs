using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Analysis;

/// <summary>
/// Gives a type to the strings of a role that the shapes leave open. A parameter has the type of the attribute that is
/// computed from it, both where it is declared and where another file's <c>Modify</c> sets it.
/// </summary>
internal sealed class RoleParameterTypes(PackAnalysis analysis)
{
    private const string ComputeKey = "Compute";

    /// <summary>No real parameter is handed through more files than this, and the stack stays small.</summary>
    private const int LongestChain = 16;

    private static readonly IdType Role = new(AssetType.Role);
    private static readonly StringType Word = new(Bounds.None);

    private readonly Dictionary<Asset, Dictionary<string, JsonType>> byRole = [];
    private int depth;

    /// <summary>
    /// Null where the string is neither a parameter's value nor a reference to another role's file. A parameter may
    /// name anything where the attribute that it fills cannot be seen.
    /// </summary>
    public JsonType? TypeOf(Asset role, TypedValue text)
    {
        var entry = text.Outer is { Value.ValueKind: JsonValueKind.Array } list ? list : text;
        return entry switch
        {
            { Key: "Reference", Outer: { } holder } when !holder.Value.Get("Local").IsTrue => Role,
            { Key: "Value", Outer: { Outer.Key: "Parameters" } parameter } => Find(role, parameter.Key) ?? JsonType.Any,
            { Listed: null, Outer: { Key: "Modify", Outer: { } holder } } => Find(TargetOf(holder.Value), entry.Key)
                ?? JsonType.Any,
            _ => null,
        };
    }

    /// <summary>The id, file or text that an attribute takes, alone or in a list.</summary>
    private static JsonType? NameTypeIn(JsonType type) =>
        type switch
        {
            EitherType either => either.Choices.Select(NameTypeIn).FirstOrDefault(inner => inner is not null),
            ListType list => NameTypeIn(list.Item),
            IdType or FileType => type,
            _ => type == JsonType.TextKey ? type : null,
        };

    /// <summary>Some attributes are plain strings to the shapes, and <c>game/references.tsv</c> says what they name.</summary>
    private JsonType? TypeAt(JsonType declared, string? shape, string key) =>
        NameTypeIn(declared)
        ?? analysis.Game.NamingKeys.Find(shape, key)?.Names switch
        {
            null => declared == JsonType.Any ? null : Word,
            NameTypes.Text => JsonType.TextKey,
            var type => new IdType(type),
        };

    /// <summary>Under <c>Modify</c>, a parameter is handed on to the parameter of another file.</summary>
    private JsonType? TypeOfAttribute(TypedValue attribute) =>
        attribute.Outer is { Key: "Modify", Outer: { } holder }
            ? Find(TargetOf(holder.Value), attribute.Key)
            : TypeAt(attribute.Declared, attribute.Owner?.Name, attribute.Key);

    private Asset? TargetOf(JsonElement holder) =>
        holder.Get("Reference").Text is { } id ? analysis.Assets.Find(AssetType.Role, id) : null;

    /// <summary>The game's templates name a parameter after the attribute that it fills, which serves where they cannot be read.</summary>
    private JsonType? Find(Asset? role, string parameter)
    {
        if (role is not null && depth < LongestChain && UsesOf(role).TryGetValue(parameter, out var used))
        {
            return used;
        }

        var attribute = analysis.Assets.Shapes.Find("Npc.Role.Generic").Keys.GetValueOrDefault(parameter);
        return attribute is null ? null : TypeAt(attribute.Type, shape: null, parameter);
    }

    private Dictionary<string, JsonType> UsesOf(Asset role)
    {
        if (byRole.TryGetValue(role, out var uses))
        {
            return uses;
        }

        byRole[role] = uses = [];
        depth++;
        foreach (var attribute in analysis.TypesOf(role)?.Flatten() ?? [])
        {
            if (attribute.Value.Get(ComputeKey).Text?.Trim() is { } name && TypeOfAttribute(attribute) is { } type)
            {
                // A parameter that fills both a label and an id is an id.
                uses[name] = uses.TryGetValue(name, out var earlier) && earlier != Word ? earlier : type;
            }
        }

        depth--;
        return uses;
    }
}
