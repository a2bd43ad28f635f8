using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;

namespace AssetGen.Definitions;

/// <summary>Turns values from C# into the nodes that YAML would give, so that one reader checks both.</summary>
internal sealed class ObjectNodes(LiteralFinder locate)
{
    public Entry Entry(string key, object? value) => new(key, locate(), Of(value));

    public MapNode Map(params IEnumerable<Entry> entries) => new([.. entries], locate());

    public MapNode Of(Options options) =>
        Map(
            from given in options.Given
            let key = RecordKeys.Of(options.GetType()).Find(given.Name)
            select Entry(key?.Name ?? given.Name, given.Value ?? (key?.Value.Sort == ValueSort.Options ? false : null))
        );

    public Node Of(object? value) =>
        value switch
        {
            null => Plain("null"),
            Node node => node,
            string text => new ScalarNode(text, isPlain: false, locate(text)),
            bool truth => Plain(truth ? "true" : "false"),
            Options { IsOff: true } => Of(false),
            Options options => Of(options),
            Text text => Of(text.ByLocale),
            JsonObject map => Map(map.Select(member => Entry(member.Key, member.Value))),
            JsonValue json => json.GetValueKind() == JsonValueKind.String
                ? Of(json.ToString())
                : Plain(json.ToJsonString()),
            IDictionary map => Map(map.Keys.Cast<object>().Select(key => Entry($"{key}", map[key]))),
            IEnumerable items => new ListNode([.. items.Cast<object?>().Select(Of)], locate()),
            _ => Plain(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    private ScalarNode Plain(string text) => new(text, isPlain: true, locate());
}
