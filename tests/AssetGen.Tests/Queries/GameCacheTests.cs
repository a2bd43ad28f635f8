using AssetGen.Storage;

namespace AssetGen.Tests.Queries;

/// <summary>The cache of the game's words saves time, and changes no answer.</summary>
public sealed class GameCacheTests : IDisposable
{
    private const string Pebble = "Server/Item/Items/Pebble.json";

    private readonly QueriedPack folder = new QueriedPack()
        .InGame(Pebble, "{ 'Parent': 'Rock' }")
        .InGame("Server/Item/Items/Twig.json", "{ 'Parent': 'Wood' }");

    public GameCacheTests() => folder.Variables["HOME"] = folder.Variables["LOCALAPPDATA"] = folder.PathOf("home");

    private string[] Entries => Directory.GetFiles(folder.PathOf("home"), "*", SearchOption.AllDirectories);

    [Fact]
    public void A_second_question_uses_the_entry_of_the_first()
    {
        Assert.Equal(["Pebble"], UsersOf("Rock"));
        var entry = Assert.Single(Entries);
        File.SetLastWriteTimeUtc(entry, DateTime.UnixEpoch);

        Assert.Equal(["Twig"], UsersOf("Wood"));
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(Assert.Single(Entries)));
        Assert.StartsWith("AssetGen cache, format 1\n", File.ReadAllText(entry), StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_entry_is_made_anew()
    {
        UsersOf("Rock");
        var entry = Assert.Single(Entries);
        var whole = File.ReadAllBytes(entry);
        var damaged = (byte[])whole.Clone();
        damaged[whole.AsSpan().LastIndexOf("\u0004Rock"u8) + 1] = (byte)'S';
        File.WriteAllBytes(entry, damaged);

        Assert.Equal(["Pebble"], UsersOf("Rock"));
        Assert.Equal(whole, File.ReadAllBytes(entry));
    }

    [Fact]
    public void No_entry_is_found_once_any_byte_of_it_is_changed_or_cut_off()
    {
        var (cache, inputs) = (new UserCache(folder.PathOf("home")), new Fingerprint());
        cache.Keep(inputs, [1, 2, 3]);
        Assert.Equal([1, 2, 3], cache.Find(inputs));
        var entry = Assert.Single(Entries);
        var whole = File.ReadAllBytes(entry);

        for (var place = 0; place < whole.Length; place++)
        {
            File.WriteAllBytes(entry, [.. whole[..place], (byte)~whole[place], .. whole[(place + 1)..]]);
            Assert.Null(cache.Find(inputs));
            File.WriteAllBytes(entry, whole[..place]);
            Assert.Null(cache.Find(inputs));
        }
    }

    [Fact]
    public void A_change_to_the_game_is_noticed_though_the_file_keeps_its_length_and_time()
    {
        UsersOf("Rock");
        var path = folder.PathOf("game/" + Pebble);
        var time = File.GetLastWriteTimeUtc(path);
        folder.InGame(Pebble, "{ 'Parent': 'Wood' }");
        File.SetLastWriteTimeUtc(path, time);

        Assert.Equal(["Pebble", "Twig"], UsersOf("Wood"));
    }

    [Fact]
    public void A_cache_that_cannot_be_written_is_no_fault()
    {
        folder.Beside("home", "A file lies where the folder would be.");

        Assert.Equal(["Pebble"], UsersOf("Rock"));
    }

    [Fact]
    public void Only_the_latest_entries_are_kept()
    {
        var cache = new UserCache(folder.PathOf("home"));
        for (var number = 0; number <= UserCache.MostEntries * 2; number++)
        {
            cache.Keep(new Fingerprint().Add(number), [1]);
        }

        Assert.Equal(UserCache.MostEntries, Entries.Length);
        Assert.NotNull(cache.Find(new Fingerprint().Add(UserCache.MostEntries * 2)));
    }

    [Theory]
    [InlineData("Old Rock", "Old Rock")]
    [InlineData("12", "12")]
    [InlineData("Épée", "épée")]
    [InlineData("Slate", @"\u0053late")]
    public void A_name_is_found_however_the_game_spells_it(string id, string spelling)
    {
        folder.InGame($"Server/Item/Items/{id}.json", "{}").InGame(Pebble, $"{{'Parent':'{spelling}'}}");

        Assert.Equal(["Pebble"], UsersOf(id));
    }

    public void Dispose() => folder.Dispose();

    private string[] UsersOf(string id) => folder.Rows("refs", id).Show("id");
}
