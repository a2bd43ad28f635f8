using System.Text;
using AssetGen.Checks;
using AssetGen.Storage;
using AssetGen.Tests.Checks;
using AssetGen.Workspace;

namespace AssetGen.Tests.Workspace;

public sealed class WorkspaceTests
{
    private const string ForOldGame = "'Group': 'Acme', 'Name': 'Pack', 'Version': '1.0.0', 'ServerVersion': '^0.5.0'";

    private static readonly BuildOptions Options = new() { Variable = _ => null };

    [Fact]
    public void Every_command_takes_a_packs_target_from_its_manifest()
    {
        using var pack = new TestPack(ForOldGame).Item("Thing");

        Assert.Contains("for Hytale 0.5", pack.Home.Run("check", "pack").Output, StringComparison.Ordinal);
        Assert.Contains("for Hytale 0.5", pack.Home.Run("preview", "pack").Output, StringComparison.Ordinal);
        Assert.Contains(
            "for Hytale 0.6",
            pack.Home.Run("preview", "pack", "--target", "0.6").Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Show_knows_only_the_types_of_the_packs_target()
    {
        using var pack = new TestPack(ForOldGame).Asset("Entity/Beams/Ray", "");

        Assert.Equal(2, pack.Home.Run("show", "Ray", "pack").ExitCode);
        Assert.Equal(0, pack.Home.Run("show", "Ray", "pack", "--target", "0.7").ExitCode);
    }

    [Fact]
    public void Unsaved_text_changes_adds_and_deletes_a_packs_files()
    {
        using var pack = new TestPack().Item("Kept").Item("Changed").Item("Deleted");
        var unsaved = Unsaved(
            ("Server/Item/Items/Changed.json", """{ "MaxStack": 0 }"""),
            ("Server/Item/Items/Added.json", "{}"),
            ("Server/Item/Items/Deleted.json", null)
        );

        var snapshot = new PackWorkspace(pack.Home.PathOf("pack"), Options).With(unsaved).Open();

        Assert.Equal(["Added", "Changed", "Kept"], snapshot.Analysis.Assets.All.Select(asset => asset.Id));
        Assert.Contains(PackChecker.Check(snapshot).ToList(), found => found.Code == "AG3212");
    }

    [Fact]
    public void Unsaved_text_stands_in_for_a_projects_definitions()
    {
        using var project = new TestProject("items: { Saved: {} }");
        project.Write("definitions/old.yaml", "items: { Deleted: {} }");
        var unsaved = Unsaved(("definitions/new.yaml", "items: { Added: {} }"), ("definitions/old.yaml", null));

        var snapshot = new PackWorkspace(project.Root, Options).With(unsaved).Open();

        Assert.Equal(["Saved", "Added"], snapshot.Analysis.Assets.OwnOf("Item").Select(asset => asset.Id));
    }

    [Fact]
    public void Checking_leaves_a_snapshot_as_it_was()
    {
        using var project = new TestProject("items: { A: { color: '#123', set: { MaxStack: 0 } } }");
        var snapshot = new PackWorkspace(project.Root, Options).Open();

        var first = PackChecker.Check(snapshot).ToList().Select(found => found.ToString());

        Assert.False(snapshot.CopyFindings().HasErrors);
        Assert.Equal(first, PackChecker.Check(snapshot).ToList().Select(found => found.ToString()));
    }

    [Fact]
    public void A_fault_of_the_writer_hides_no_finding_of_the_checks()
    {
        using var project = new TestProject(
            "items: { Rare: { color: '#123' }, Ring: { color: '#123', recipe: { input: Rare, bench: furnace } } }"
        ).Build();
        project.Write("dist/manifest.json", "changed by hand");

        for (var run = 0; run < 10; run++)
        {
            Assert.Equal(["AG3310", "AG9001"], project.Findings().Select(found => found.Code));
        }
    }

    private static UnsavedFiles Unsaved(params (string Path, string? Text)[] files) =>
        new(
            files.ToDictionary(file => file.Path, file => file.Text is null ? null : Encoding.UTF8.GetBytes(file.Text))
        );
}
