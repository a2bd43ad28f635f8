using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Creatures;

/// <summary>
/// A role, the variants that it is a variant of, and last their template. A variant can set only the parameters
/// that the next one declares, and most of the game's declare nothing but their name.
/// </summary>
internal sealed class RoleChain
{
    private readonly List<JsonObject> roles;

    private RoleChain(string id, List<JsonObject> roles, RoleFacts? standIn) =>
        (Id, this.roles, StandIn) = (id, roles, standIn);

    /// <summary>The first role's id, spelt as its file is.</summary>
    public string Id { get; }

    /// <summary>The game's role that the chain ends at because its file is not at hand. It then counts as the template.</summary>
    public RoleFacts? StandIn { get; }

    private JsonObject Template => roles[^1];

    /// <summary>Null after a fault is reported.</summary>
    public static RoleChain? Read(KindContext context, string id, SourcePosition position)
    {
        List<JsonObject> roles = [];
        List<string> ids = [];
        for (var next = id; next is not null; next = IsVariant(roles[^1]) ? roles[^1]["Reference"].AsText() : null)
        {
            if (
                context.Earlier.Assets.Find(AssetType.Role, next)?.Json is null
                && context.Game.FindOpenRole(next) is { } facts
            )
            {
                return new(ids.FirstOrDefault(facts.Id), [.. roles, TemplateOf(facts)], facts);
            }

            if (context.Need(AssetType.Role, next, position) is not { } role)
            {
                return null;
            }

            if (ids.Contains(role.Id))
            {
                context.Diagnostics.Report(
                    Codes.RoleLacksParameter,
                    position,
                    $"the role '{role.Id}' is a variant of itself",
                    "Choose another parent."
                );
                return null;
            }

            ids.Add(role.Id);
            roles.Add(role.Root.ToNode() as JsonObject ?? []);
        }

        return new(ids[0], roles, standIn: null);
    }

    public bool TemplateTakes(string parameter) => Declared(Template, parameter) is not null;

    /// <summary>A role that behaves as the first one does, and under whose <c>Modify</c> these parameters count.</summary>
    public JsonObject StartVariant(IEnumerable<string> parameters) =>
        parameters.Where(TemplateTakes).All(Reaches) ? Map(("Type", "Variant"), ("Reference", Id)) : Flatten();

    /// <summary>What one of the template's own keys comes to for the first role.</summary>
    public JsonNode? SettingOf(string key) =>
        ComputedName(Template[key]) is { } parameter ? ValueOf(parameter) : Template[key] ?? ValueOf(key);

    /// <summary>What the first role gives a parameter of the template.</summary>
    public JsonNode? ValueOf(string parameter) =>
        roles.Count > 1 && Flatten() is var flat && (flat["Modify"] as JsonObject)?[parameter] is { } value
            ? Evaluate(value, flat)
            : Declared(Template, parameter)?["Value"];

    /// <summary>
    /// A copy of the interaction variables that the first role's attacks use; null for none. A template's own are
    /// written for its own attack, so they do not count for a variant that chooses another.
    /// </summary>
    public JsonObject? CopyAttackVariables()
    {
        var variables = roles
            .Select(role => role.At("Modify", RoleKeys.VariantsAttacks))
            .FirstOrDefault(own => own is not null);
        var attack = ValueOf(RoleKeys.Attack);
        if (attack.AsText() is not "" && JsonNode.DeepEquals(attack, Declared(Template, RoleKeys.Attack)?["Value"]))
        {
            variables ??= Template[RoleKeys.TemplatesAttacks];
        }

        return variables?.DeepClone() as JsonObject;
    }

    /// <summary>The parameters of one of the game's roles and the values that matter here, in the form of a template.</summary>
    private static JsonObject TemplateOf(RoleFacts facts)
    {
        var values = Map((RoleKeys.Appearance, facts.Appearance), (RoleKeys.Flock, List(facts.Id)));
        var parameters = new JsonObject();
        foreach (var parameter in facts.Takes.Concat(facts.Ignores))
        {
            parameters[parameter] = Map(("Value", values[parameter]?.DeepClone()));
        }

        return Map(("Parameters", parameters), (RoleKeys.IsMemory, true), (RoleKeys.MemoryName, facts.Memory));
    }

    private static string? ComputedName(JsonNode? value) => ((value as JsonObject)?["Compute"]).AsText();

    private static bool IsVariant(JsonObject role) => role["Type"].AsText() == "Variant";

    private static JsonObject? Declared(JsonObject role, string parameter) =>
        (role["Parameters"] as JsonObject)?[parameter] as JsonObject;

    /// <summary>The game's variants compute nothing but the value of one parameter.</summary>
    private static JsonNode? Evaluate(JsonNode? value, JsonObject role) =>
        ComputedName(value) is { } name ? Declared(role, name)?["Value"] : value;

    /// <summary>One variant of the template that means what the whole chain does.</summary>
    private JsonObject Flatten()
    {
        var variants = roles.SkipLast(1).Select(role => role.DeepClone().AsObject());
        return variants.Aggregate(
            (outer, inner) =>
            {
                foreach (var (key, value) in outer["Modify"] as JsonObject ?? [])
                {
                    // Keys such as _InteractionVars are no parameters. The game takes the outermost variant's.
                    if (key.StartsWith('_') && inner["Modify"] is JsonObject modified)
                    {
                        modified[key] = value?.DeepClone();
                    }
                    else if (Declared(inner, key) is { } parameter && Evaluate(value, outer) is { } known)
                    {
                        parameter["Value"] = known.DeepClone();
                    }
                }

                return inner;
            }
        );
    }

    private bool Reaches(string parameter) =>
        roles.TrueForAll(role =>
            Declared(role, parameter) is not null
            && (
                !IsVariant(role)
                || JsonNode.DeepEquals((role["Modify"] as JsonObject)?[parameter], Map(("Compute", parameter)))
            )
        );
}
