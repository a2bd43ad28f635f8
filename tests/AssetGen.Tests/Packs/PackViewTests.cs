using AssetGen.Diagnostics;
using AssetGen.Packs;

namespace AssetGen.Tests.Packs;

public sealed class PackViewTests
{
    [Fact]
    public void A_view_answers_the_same_however_late_it_is_asked()
    {
        var pack = new Pack();
        Add("Server/A.json");
        var first = new PackView(pack);
        Add("Server/B.json");
        var second = new PackView(pack);
        Add("Server/C.json");

        Assert.Equal(["Server/A.json"], first.Files.Select(file => file.Path));
        Assert.NotNull(first.Find("Server/A.json"));
        Assert.Null(first.FindIgnoringCase("Server/B.json"));
        Assert.Equal(["Server/B.json"], second.Since(first).Select(file => file.Path));

        void Add(string path) => pack.Add(PackFile.Copied(path, [], path), new DiagnosticBag());
    }
}
