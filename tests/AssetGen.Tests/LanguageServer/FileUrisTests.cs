using AssetGen.Cli.LanguageServer.Documents;

namespace AssetGen.Tests.LanguageServer;

public sealed class FileUrisTests
{
    [Theory]
    [InlineData("file:///c%3A/My%20Mods/a.json", true, @"C:\My Mods\a.json")]
    [InlineData("file:///C:/My Mods/a.json", true, @"C:\My Mods\a.json")]
    [InlineData("file:/c:/a%2Bb+c.json", true, @"C:\a+b+c.json")]
    [InlineData("file://host/share/a.json", true, @"\\host\share\a.json")]
    [InlineData("file:///home/%C3%A9%20%F0%9D%92%B3/100%25%23.json", false, "/home/é 𝒳/100%#.json")]
    [InlineData("file://localhost/c%3a/a%5Cb", false, @"/c:/a\b")]
    [InlineData("file://host/a.json", false, null)]
    [InlineData("file:///a%00", false, null)]
    [InlineData("untitled:Untitled-1", false, null)]
    public void A_uri_gives_its_path_and_the_path_a_uri_that_leads_back(string uri, bool isWindows, string? path)
    {
        Assert.Equal(path, FileUris.ToPath(uri, isWindows));
        if (path is not null)
        {
            Assert.Equal(path, FileUris.ToPath(FileUris.Of(path, isWindows), isWindows));
        }
    }

    [Fact]
    public void A_drive_is_written_as_every_editor_reads_it() =>
        Assert.Equal("file:///C:/My%20Mods/a.json", FileUris.Of(@"C:\My Mods\a.json", isWindows: true));
}
