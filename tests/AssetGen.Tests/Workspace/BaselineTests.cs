using System.Text.Json;
using System.Text.Json.Nodes;
using static AssetGen.Tests.Support.TestRepository;

namespace AssetGen.Tests.Workspace;

public sealed class BaselineTests
{
    private const string Baseline = "assetgen.baseline";
    private const string Old = Items + "Old.json";
    private const string Faults = "\"MaxStack\": 0, \"BlockType\": { \"Material\": \"solid\" }";

    [Fact]
    public Task The_file_is_sorted_text_without_lines_or_English()
    {
        using var repository = WithBaseline();

        return Verify(repository.Read(Baseline));
    }

    [Fact]
    public void Old_findings_stay_hidden_however_lines_move()
    {
        using var repository = WithBaseline();
        var item = (JsonObject)repository.Json(Old);
        item.Insert(0, "Scale", 2);
        repository.Write(Old, item.ToJsonString(new JsonSerializerOptions { WriteIndented = true }));
        repository.Write(English, "first = First\r\n\r\n" + repository.Read(English));
        repository.Write(Baseline, repository.Read(Baseline).ReplaceLineEndings("\r\n"));

        Assert.DoesNotContain(repository.Run("check", "--format", "json").Findings, found => found.File == Baseline);
        Assert.Empty(repository.Check());
        repository.Build("--strict");
        Assert.Contains("3 findings in the baseline", repository.Run("build").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_same_fault_in_another_file_or_with_another_value_is_new()
    {
        using var repository = WithBaseline();
        repository.Write(Items + "New.json", Item("\"MaxStack\": 0"));
        repository.Write(Old, Item(Faults.Replace("solid", "empty", StringComparison.Ordinal)));

        Assert.Equal([Items + "New.json", Old], repository.Check().Select(found => found.File));
    }

    [Fact]
    public void An_entry_hides_one_finding()
    {
        const string Input = "{ \"ItemId\": \"Widget\", \"Quantity\": -1 }";
        using var repository = Create();
        repository.Write(Old, Item($"\"Recipe\": {{ \"Input\": [{Input}] }}"));
        repository.Run("check", "--write-baseline");

        repository.Write(Old, Item($"\"Recipe\": {{ \"Input\": [{Input}, {Input}] }}"));

        Assert.Single(repository.Check(), found => found.Message.Contains("Quantity", StringComparison.Ordinal));
    }

    [Fact]
    public void A_finding_in_a_definition_stays_hidden_when_the_definition_moves()
    {
        const string Thing = "  Thing:\n    color: '#123'\n    set: { MaxStack: 0 }\n";
        using var project = new TestProject("items:\n" + Thing);
        project.Run("check", "--write-baseline");

        project.Define("items:\n  Other: { color: '#456', set: { MaxStack: 0 } }\n" + Thing);

        Assert.Equal(2, project.Error().Line);
    }

    [Fact]
    public void A_hidden_finding_is_still_fixed_and_its_entry_is_then_reported_without_failing()
    {
        using var repository = WithBaseline();

        var outcome = repository.Run("check", "--fix", "--strict", "--format", "json");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("\"Solid\"", repository.Read(Old), StringComparison.Ordinal);
        Assert.Contains(outcome.Findings, found => found is { Code: "AG9302", File: Baseline, Line: > 1 });
    }

    [Fact]
    public void An_error_that_must_stay_one_is_neither_stored_nor_hidden()
    {
        using var repository = WithBaseline();
        var before = repository.Read(Baseline);
        repository.Write("assetgen.yaml", "pack: nowhere\n");

        Assert.Equal(1, repository.Run("check", "--write-baseline").ExitCode);
        Assert.Equal(before, repository.Read(Baseline));

        repository.Write(Baseline, before + "assetgen.yaml\tAG9303\tpack nowhere\n");
        Assert.Equal("AG9303", Assert.Single(repository.Check()).Code);
    }

    [Theory]
    [InlineData("assetgen-baseline 1\n<<<<<<< HEAD\n", 2, 0)]
    [InlineData("assetgen-baseline 1\n<<<<<<< HEAD\n=======\n>>>>>>> other\n", 2, 0)]
    [InlineData("<<<<<<< HEAD\nassetgen-baseline 1\n=======\nassetgen-baseline 2\n>>>>>>> other\n", 1, 1)]
    [InlineData("", 1, 0)]
    [InlineData("assetgen-baseline 2\n", 1, 1)]
    public void A_damaged_baseline_can_be_written_anew_and_a_later_one_cannot(string text, int line, int exitCode)
    {
        using var repository = Create();
        repository.Write(Baseline, text);

        Assert.Equal(("AG9301", line), repository.Check().Select(found => (found.Code, found.Line)).Single());
        Assert.Equal(exitCode, repository.Run("check", "--write-baseline").ExitCode);
    }

    [SharedTheory]
    [InlineData("bud")]
    [InlineData("truebackpack")]
    public void A_published_pack_has_no_new_finding_after_its_lines_move(string name)
    {
        using var repository = new TestProject();
        SharedData.UnpackPack(name, repository);
        repository.Write("assetgen.yaml", $"pack: {name}\n");
        Assert.Equal(0, repository.Run("check", "--write-baseline", "--target", "0.7").ExitCode);

        foreach (var path in repository.Files().Where(path => Path.GetExtension(path) is ".json" or ".lang" or ".ui"))
        {
            var text = System.Text.Encoding.UTF8.GetString(repository.ReadBytes(path));
            repository.Write(path, text.Insert(text.StartsWith('\uFEFF') ? 1 : 0, "\n\n"));
        }

        Assert.Empty(repository.Check("--target", "0.7"));
    }

    private static TestProject WithBaseline()
    {
        var repository = Create();
        repository.Write(Old, Item(Faults));
        repository.Write(English, "server.items.Old.name = Old\n" + repository.Read(English));
        Assert.Equal(0, repository.Run("check", "--write-baseline").ExitCode);
        return repository;
    }
}
