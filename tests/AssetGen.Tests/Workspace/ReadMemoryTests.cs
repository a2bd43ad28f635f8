using System.IO.Compression;
using System.Text;
using AssetGen.Checks;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Tests.Workspace;

/// <summary>A workspace that remembers what it read, as the language server's does.</summary>
public sealed class ReadMemoryTests : IDisposable
{
    private const string Manifest = """{ "Group": "Me", "Name": "Bars", "Version": "1.0.0" }""";
    private const string Items = "Server/Item/Items/";

    private readonly TempFolder folder = new();

    public static TheoryData<string?, string> Layouts =>
        new()
        {
            { null, "" },
            { null, "src/main/resources/" },
            { "pack: mod", "mod/" },
            { "modId: Bars\nmanifest: false", "overlay/" },
        };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Only_the_edited_file_is_parsed_again_and_the_findings_are_those_of_a_fresh_opening(
        string? settings,
        string pack
    )
    {
        if (settings is not null)
        {
            folder.Write("assetgen.yaml", settings);
        }

        folder.Write(pack + "manifest.json", Manifest);
        folder.Write(pack + Items + "Bar.json", """{ "MaxStack": 1 }""");
        folder.Write(pack + Items + "Rod.json", """{ "MaxStak": 1 }""");
        folder.Write(pack + "Common/UI/Custom/Page.ui", "Group {");
        var edit = new UnsavedFiles(
            new Dictionary<string, byte[]?>
            {
                [pack + Items + "Bar.json"] = Encoding.UTF8.GetBytes("""{ "MaxStack": 0 }"""),
            }
        );
        var workspace = Open(new ReadMemory());

        var before = workspace.Open();
        var findingsBefore = FindingsOf(before);
        var after = workspace.With(edit).Open();

        Assert.Same(before.Analysis.Game, after.Analysis.Game);
        Assert.Same(before.Analysis.Find(Items + "Rod.json"), after.Analysis.Find(Items + "Rod.json"));
        Assert.NotEqual(findingsBefore, FindingsOf(after));
        Assert.Equal(FindingsOf(Open(ReadMemory.None).With(edit).Open()), FindingsOf(after));
        Assert.Equal(findingsBefore, FindingsOf(workspace.Open()));
    }

    [Fact]
    public void A_game_that_is_updated_is_opened_again()
    {
        folder.Write("mod/manifest.json", Manifest);
        WriteGame("Ore_Tin");
        var workspace = new PackWorkspace(
            folder.PathOf("mod"),
            new() { Game = folder.PathOf("Assets.zip"), Variable = _ => null }
        )
        {
            Memory = new(),
        };
        var before = workspace.Open().Analysis;
        Assert.Same(before.Surroundings, workspace.Open().Analysis.Surroundings);

        WriteGame("Ore_Adamantite");

        Assert.NotNull(workspace.Open().Analysis.Assets.Find("Item", "Ore_Adamantite"));
    }

    [Fact]
    public void A_cancelled_check_stops_and_leaves_nothing_wrong_in_the_memory()
    {
        folder.Write("manifest.json", Manifest);
        folder.Write(Items + "Rod.json", """{ "MaxStak": 1 }""");
        var workspace = Open(new ReadMemory());

        Assert.Throws<OperationCanceledException>(() =>
            PackChecker.Check(workspace.Open(), new CancellationToken(canceled: true))
        );

        Assert.Equal(FindingsOf(Open(ReadMemory.None).Open()), FindingsOf(workspace.Open()));
    }

    public void Dispose() => folder.Dispose();

    private static List<string> FindingsOf(Snapshot snapshot) =>
        [.. PackChecker.Check(snapshot).ToList().Select(finding => finding.ToString())];

    private PackWorkspace Open(ReadMemory memory) =>
        new(folder.Root, new() { Variable = _ => null }) { Memory = memory };

    private void WriteGame(string item)
    {
        using var zip = new ZipArchive(File.Create(folder.PathOf("Assets.zip")), ZipArchiveMode.Create);
        zip.CreateEntry($"{Items}{item}.json");
    }
}
