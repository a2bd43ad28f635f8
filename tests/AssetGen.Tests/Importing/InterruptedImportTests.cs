using AssetGen.Importing;
using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Importing;

public sealed class InterruptedImportTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_killed_import_leaves_all_or_nothing_and_can_be_run_again(bool folderExists)
    {
        using var pack = new TestPack().Item("Thing", "'Parent': 'Ingredient_Bar_Iron'");
        var home = pack.Home;
        Assert.Equal(0, home.Run("import", "pack", "whole").ExitCode);
        var staging = folderExists ? "project/.assetgen-import" : ".assetgen-import-project";
        if (folderExists)
        {
            Directory.CreateDirectory(home.PathOf("project"));
        }

        using (var import = Programs.Start("dotnet", [Programs.Tool, "import", "pack", "project"], home.Root))
        {
            SpinWait.SpinUntil(() =>
                home.Has(staging + "/project/assetgen.yaml") || home.Has("project/assetgen.yaml") || import.HasExited
            );
            import.Kill();
            import.WaitForExit();
        }

        // On a busy machine the import may have finished before it was killed.
        if (!home.Has("project/assetgen.yaml"))
        {
            Assert.Equal(folderExists, home.Has("project"));
            Assert.False(home.Has("project/definitions"));
            home.Write(staging + "/project/overlay/stale.txt", "");
            Assert.Equal(0, home.Run("import", "pack", "project").ExitCode);
            Assert.False(home.Has(staging));
        }

        Assert.Equal(
            home.Fingerprint("whole"),
            home.Fingerprint("project").Where(file => !file.StartsWith(".assetgen-", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_second_import_to_one_folder_leaves_the_first_alone()
    {
        using var pack = new TestPack();
        using var first = new StagedProject(pack.Home.PathOf("project"));
        var written = pack.Home.Write(Path.Combine(first.Root, "lang/en-US.lang"), "a = b");

        Assert.Equal(1, pack.Home.Run("import", "pack", "project").ExitCode);

        Assert.True(File.Exists(written));
        Assert.False(pack.Home.Has("project"));
    }
}
