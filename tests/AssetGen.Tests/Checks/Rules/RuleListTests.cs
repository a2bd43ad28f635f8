using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Npcs;
using AssetGen.Game.Shapes;

namespace AssetGen.Tests.Checks.Rules;

/// <summary>Holds the lists of the server's rules in <c>game/rules/</c> to the code and to the shapes.</summary>
public sealed class RuleListTests
{
    private static readonly string[] Statuses = ["checked", "partly", "none", "outside", "offline", "gone", "open"];
    private static readonly TargetGame Game = new(GameVersions.Newest);

    /// <summary>The server of 0.5 reads these, and the shapes do not list them.</summary>
    private static readonly string[] NewerKeys = ["RelaxedConstraints", "ChargeRelativeSpeed", "ChargeAbsoluteSpeed"];

    public static TheoryData<string> Lists => ["builders", "validators", "not-null"];

    [Theory]
    [MemberData(nameof(Lists))]
    public void Each_rule_names_the_codes_that_report_it_or_says_why_none_does(string list) =>
        Assert.All(FactTable.Read($"rules/{list}"), row =>
        {
            Assert.Contains(row["status"], Statuses);
            Assert.Equal(row["status"] is "checked" or "partly", row.List("codes") is not []);
            Assert.All(row.List("codes"), code => Assert.Contains(Codes.All, known => known.Id == code));
            Assert.True(row["status"] == "checked" || row["note"] != "", "The note gives the reason.");
        });

    [Theory]
    [MemberData(nameof(Lists))]
    public void The_manual_has_the_counts_of_each_list(string list)
    {
        var rows = FactTable.Read($"rules/{list}");
        var counts = Statuses.Select(status => rows.Count(row => row["status"] == status));

        Assert.Contains(
            $"| `{list}.tsv` | {rows.Count} | {string.Join(" | ", counts)} |",
            File.ReadAllText(Repository.PathOf("game/rules/README.md")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_key_that_cannot_be_null_is_required_just_where_it_has_no_default()
    {
        var required = FactTable
            .Read("rules/keys")
            .Where(row => row["rule"] == "required")
            .Select(row => $"{row["shapes"]}.{row["key"]}")
            .ToHashSet();

        Assert.All(FactTable.Read("rules/not-null"), row =>
            Assert.All(row.List("shapes"), shape =>
                Assert.Equal(
                    $"{shape}.{row["key"]} {row["default"] == ""}",
                    $"{shape}.{row["key"]} {required.Contains($"{shape}.{row["key"]}") || IsRequired(shape, row["key"])}"
                )
            )
        );
    }

    [Fact]
    public void A_rule_is_about_keys_that_its_shapes_have() =>
        Assert.All(FactTable.Read("rules/keys"), row => Assert.All(row.List("shapes"), name =>
            {
                var relatesKeys =
                    row["rule"]
                    is not ("unique" or "rising" or "hasKeys" or "atLeast" or "among" or "allAtLeast" or "file");
                var keys = row.List("others")
                    .Where(_ => relatesKeys)
                    .Append(row["key"].Split('=')[0])
                    .Except(NewerKeys);
                Assert.All(keys, key => Assert.True(Game.Shapes.Find(name).Keys.ContainsKey(key), $"{name}.{key}"));
            }));

    [Fact]
    public void A_rule_is_an_error_only_with_a_source_of_a_target() =>
        Assert.DoesNotContain(FactTable.Read("rules/keys"), row =>
            row["severity"] == "error" && row["source"].StartsWith("server-feb", StringComparison.Ordinal)
        );

    [Fact]
    public void Each_builder_is_a_form_of_its_kind() =>
        Assert.All(Game.Builders.Keys.Select(name => name.Split('.')), name =>
            Assert.Contains(name is [_, var type] ? type : "", Game.Shapes.Find($"Npc.{name[0]}").Forms.Keys)
        );

    private static bool IsRequired(string shape, string key) =>
        Game.Shapes.Find(shape).Keys.GetValueOrDefault(key)?.Traits.Has(Traits.Required) == true;
}
