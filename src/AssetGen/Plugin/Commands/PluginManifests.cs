using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Plugin.Commands;

/// <summary>The two manifests that describe a plugin to other tools. <c>schemas/</c> holds their JSON Schemas.</summary>
internal sealed class PluginManifests(PluginPlan plan, CommandTexts texts)
{
    private const int FormatVersion = 1;

    private string Target => plan.Game.Version.ToString();

    public static JsonObject ToMap(IEnumerable<KeyValuePair<string, string>> entries) =>
        new(entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value)));

    public static string NameOf<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(choice.ToString());

    public JsonObject Commands() =>
        Map(
            ("formatVersion", FormatVersion),
            ("target", Target),
            ("commands", List([.. plan.Commands.Select(Describe)]))
        );

    public JsonObject Permissions() =>
        Map(
            ("formatVersion", FormatVersion),
            ("target", Target),
            ("permissions", List([.. plan.Permissions.Select(Describe)])),
            ("groups", List([.. plan.UsedGroups.Select(Describe)]))
        );

    private static JsonArray Strings(IEnumerable<string> texts) => ListOrNull(texts) ?? [];

    private JsonObject Describe(ResolvedCommand command)
    {
        var entry = Map(
            ("path", command.Path),
            (
                "kind",
                command.IsVariant ? "variant"
                : command.IsCollection ? "collection"
                : "command"
            ),
            ("variant", command.IsVariant ? command.Name : null),
            ("usage", command.Usage),
            ("description", command.Source.Description?.ToString()),
            ("descriptionKey", texts.KeyOf(command)),
            ("requires", Strings(command.Requires)),
            ("groups", plan.ServerGroupsOf(command) is { } groups ? Strings(groups) : null),
            ("otherPermission", command.OtherNode),
            ("aliases", Strings(command.Aliases)),
            ("sender", NameOf(command.Sender)),
            ("confirm", command.Confirms),
            ("async", command.IsAsync),
            ("args", List([.. command.Args.Select(argument => Describe(command, argument))]))
        );

        // An open command says so with a null, which Map would leave out.
        entry.Insert(entry.IndexOf("requires"), "permission", command.Node);
        return entry.ApplySet(command.Source.Set);
    }

    private JsonObject Describe(ResolvedCommand command, ResolvedArgument argument)
    {
        var source = argument.Source;
        var defaults = argument.Defaults.Select(text => ToValue(source.Type, text));
        return Map(
                ("name", argument.Name),
                ("type", NameOf(source.Type)),
                ("kind", NameOf(argument.Kind)),
                ("list", source.List ? true : null),
                ("description", source.Description?.ToString()),
                ("descriptionKey", texts.KeyOf(command, argument)),
                (
                    "default",
                    argument.Kind != ArgumentKind.Default ? null
                    : source.List ? List([.. defaults])
                    : defaults.FirstOrDefault()
                ),
                ("choices", ListOrNull(source.Choices)),
                ("min", source.Min),
                ("max", source.Max),
                ("aliases", ListOrNull(source.Aliases)),
                ("permission", source.Permission)
            )
            .ApplySet(source.Set);
    }

    private static JsonNode? ToValue(ArgumentType type, string text) =>
        type switch
        {
            ArgumentType.Boolean => text == "true",
            ArgumentType.Integer or ArgumentType.Float or ArgumentType.Double => ArgumentWords.ToNumber(text),
            _ => (JsonNode)text,
        };

    private JsonObject Describe(ResolvedPermission permission) =>
        Map(
                ("node", permission.Node),
                ("description", permission.Description),
                ("descriptionKey", texts.KeyOf(permission)),
                ("parent", permission.Parent),
                ("commands", Strings(permission.Commands.Select(command => command.Path).Distinct())),
                ("groups", Strings(plan.Holders([permission.Node])))
            )
            .ApplySet(permission.Source?.Set);

    private static JsonObject Describe(ResolvedGroup group)
    {
        var everywhere = group.Rules.Where(rule => rule.Context.Count == 0).DistinctBy(rule => rule.Signed).ToList();
        var contextual = group
            .Rules.Where(rule => rule.Context.Count > 0)
            .Select(rule => Map(("node", rule.Node), ("allow", rule.Allows), ("context", ToMap(rule.Context))));
        return Map(
                ("name", group.Name),
                ("serverName", group.ServerName),
                ("weight", group.Weight),
                ("inherits", Strings(group.Source?.Inherits ?? [])),
                ("allow", Strings(everywhere.Where(rule => rule.Allows).Select(rule => rule.Node))),
                ("deny", Strings(everywhere.Where(rule => !rule.Allows).Select(rule => rule.Node))),
                ("fromCommands", ListOrNull(group.CommandGrants.Select(rule => rule.Node).Distinct())),
                ("contextual", ListOrNull(contextual)),
                ("prefix", group.Source?.Prefix),
                ("suffix", group.Source?.Suffix),
                ("meta", group.Source?.Meta is { Count: > 0 } meta ? ToMap(meta) : null)
            )
            .ApplySet(group.Source?.Set);
    }
}
