using System.Text.Json;
using AssetGen.Hosting;
using Json.Schema;
using static AssetGen.Tests.Support.TestRepository;

namespace AssetGen.Tests.Cli;

public sealed class SarifTests
{
    /// <summary>OASIS publishes it in oasis-tcs/sarif-spec, as <c>sarif-2.1/schema/sarif-schema-2.1.0.json</c>.</summary>
    private static string SchemaPath =>
        Environment.GetEnvironmentVariable("SARIF_SCHEMA") ?? SharedData.PathOf("sarif-schema-2.1.0.json");

    [Fact]
    public Task A_log_has_rules_spans_related_places_and_fixes() =>
        Verify(LogOfFaults().Replace($"\"{Product.Version}\"", "\"VERSION\"", StringComparison.Ordinal));

    [NeedsSchemaFact]
    public void A_log_is_valid_by_the_schema_of_the_standard()
    {
        // The schema is of draft 4, which the library lacks. Draft 7 reads every keyword in it alike, except for "id".
        var published = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(SchemaPath))!.AsObject();
        published.Remove("id");
        published["$schema"] = "http://json-schema.org/draft-07/schema#";
        var schema = JsonSchema.FromText(published.ToJsonString());
        using var clean = Create();
        var log = LogOfFaults();

        Assert.True(IsValid(log));
        Assert.True(IsValid(clean.Run("check", "--format", "sarif").Output));
        Assert.False(IsValid(log.Replace("\"startLine\"", "\"line\"", StringComparison.Ordinal)));

        bool IsValid(string text) =>
            schema.Evaluate(JsonElement.Parse(text), new() { RequireFormatValidation = true }).IsValid;
    }

    private static string LogOfFaults()
    {
        using var repository = Create(Settings + "json: { Server/Item/Items/Taken.json: { Parent: Widget } }\n");
        repository.Write(Items + "Taken.json", Item("\"MaxStack\": 1"));
        repository.Write(Items + "A folder/Marked.json", "\uFEFF" + Item("\"MaxStack\": 1"));
        repository.Write(Items + "Gadget.json", Item("\"BlockType\": { \"Material\": \"solid\" }"));
        var outcome = repository.Run("check", "--format", "sarif");
        Assert.Equal(1, outcome.ExitCode);
        return outcome.Output;
    }

    private sealed class NeedsSchemaFactAttribute : FactAttribute
    {
        public NeedsSchemaFactAttribute() =>
            Skip = File.Exists(SchemaPath) ? null : "Needs the path of SARIF's schema in SARIF_SCHEMA.";
    }
}
