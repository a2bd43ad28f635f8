using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Formats;
using AssetGen.Game.Npcs;

namespace AssetGen.Checks.Npcs;

/// <summary>One part of a role, such as an instruction, a sensor or an action, with the parts that it holds.</summary>
internal sealed class Builder
{
    private Builder(in Field field, string kind, Dictionary<string, BuilderFacts> known)
    {
        (Field, Kind) = (field, kind);
        Reference = field["Reference"].Value.Exists ? field["Reference"] : null;
        Type = Reference is null ? field.Value.Get("Type").Text ?? "" : "";
        Facts = Reference is null ? known.GetValueOrDefault(Type == "" ? kind : $"{kind}.{Type}") : null;
        foreach (var (key, held) in Facts?.Holds ?? [])
        {
            Parts.AddRange(Read(field[key], held, known));
        }
    }

    /// <summary>The object, under the key of the builder that holds it.</summary>
    public Field Field { get; }

    /// <summary>Like <c>Sensor</c> or <c>BodyMotion</c>.</summary>
    public string Kind { get; }

    /// <summary>Empty for a reference, and for the kinds that need no type.</summary>
    public string Type { get; }

    /// <summary>Where it stands for a component or for an instruction of the same file, the name of that.</summary>
    public Field? Reference { get; }

    /// <summary>Null where no rule is known for it, as for a plugin's. It then has no parts.</summary>
    public BuilderFacts? Facts { get; }

    public List<Builder> Parts { get; } = [];

    public bool IsMotion => Kind is "BodyMotion" or "HeadMotion";

    /// <summary>An instruction that is only named here, and is built where its file refers to it.</summary>
    public bool IsLocalPart => Kind == "Instruction" && Type == "Reference";

    /// <summary>Where a finding about the whole builder goes.</summary>
    public Field Place => Reference ?? (Type == "" ? Field : Field["Type"]);

    public Builder? Sensor => Parts.Find(part => part.Kind == "Sensor");

    /// <summary>The keys whose values are expressions.</summary>
    public List<string> ComputedKeys =>
        field ??= [
            .. Field.Value.Properties.Where(entry => RoleExpressions.IsComputed(entry.Value)).Select(key => key.Name),
        ];

    /// <summary>The builder that a value is, or those that it lists.</summary>
    public static List<Builder> Read(Field field, string kind, Dictionary<string, BuilderFacts> known) =>
        [
            .. field
                .Value.Items.Append(field.Value)
                .Where(value => value.ValueKind == JsonValueKind.Object)
                .Select(value => new Builder(field with { Value = value }, kind, known)),
        ];

    public bool Has(string rule) => Facts?.Has(rule) == true;

    /// <summary>This builder, and all that it holds in its own file.</summary>
    public IEnumerable<Builder> AndParts() => Parts.SelectMany(part => part.AndParts()).Prepend(this);
}
