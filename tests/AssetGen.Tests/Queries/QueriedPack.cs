using System.Text.Json.Nodes;

namespace AssetGen.Tests.Queries;

/// <summary>A pack in the folder <c>pack</c>, beside a game that has one item and one text.</summary>
internal sealed class QueriedPack : IDisposable
{
    public const string English = "Server/Languages/en-US/server.lang";

    private readonly TestProject folder = new();

    public QueriedPack()
    {
        With("manifest.json", "{ 'Group': 'Me', 'Name': 'Mine' }");
        InGame("Server/Item/Items/Rock.json", "{}");
        InGame(English, "items.Rock.name = Stone");
    }

    /// <summary>Single quotes in the text stand for double ones.</summary>
    public QueriedPack With(string path, string text) => Beside("pack/" + path, text);

    public QueriedPack InGame(string path, string text) => Beside("game/" + path, text);

    public QueriedPack Beside(string path, string text)
    {
        folder.Write(path, text.Replace('\'', '"'));
        return this;
    }

    public Dictionary<string, string> Variables => folder.Variables;

    public string PathOf(string path) => folder.PathOf(path);

    public Outcome Run(params string[] args) => folder.Run(args);

    public Outcome Ask(params string[] args) => Run([.. args, "pack", "--game", "game"]);

    public JsonArray Rows(params string[] args) => Ask([.. args, "--format", "json"]).Rows();

    public void Dispose() => folder.Dispose();
}

internal static class AnswerRows
{
    public static JsonArray Rows(this Outcome outcome) => JsonNode.Parse(outcome.Output)!.AsArray();

    /// <summary>Some fields of each row, parted by spaces.</summary>
    public static string[] Show(this JsonArray rows, params string[] fields) =>
        [.. rows.Select(row => string.Join(' ', fields.Select(field => row![field])))];
}
