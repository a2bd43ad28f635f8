using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Balance;
using AssetGen.Queries;

namespace AssetGen.Preview;

/// <summary>
/// Writes a wiki as the script <c>data.js</c>, whose shape <c>templates/preview/types.d.ts</c> declares. A pack's own
/// words are only ever strings in it, and so never code or keys.
/// </summary>
internal sealed class PreviewData(Wiki wiki, SiteTexts texts, List<BrokenFile> broken)
{
    private const int LongestLine = 400;

    /// <summary>For JSON that goes into a string of the script, which is then escaped as a whole.</summary>
    public static readonly JsonSerializerOptions Compact = new()
    {
        MaxDepth = JsonFile.MaxDepth,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>A site may be published, so of a path that leads out of the project only the file's name is kept.</summary>
    public static string PathOf(SourcePosition position) =>
        position.File.Path is var path && (Path.IsPathRooted(path) || path.StartsWith("..", StringComparison.Ordinal))
            ? Path.GetFileName(path)
            : path;

    /// <summary>Scripts find what is in <paramref name="pages"/> as <c>Pack.pages</c>.</summary>
    public byte[] ToScript(List<BalanceTable> balance, JsonObject pages)
    {
        var script = new ArrayBufferWriter<byte>();
        script.Write("window.PACK = "u8);

        // The script is a file of its own and never part of HTML, so quotes and angle brackets need no long escapes.
        using (var json = new Utf8JsonWriter(script, new JsonWriterOptions { Encoder = Compact.Encoder }))
        {
            var writer = new ArticleWriter(json);
            json.WriteStartObject();
            WriteManifest(json);
            writer.WriteWiki(wiki);
            writer.WriteList("balance", balance, writer.WriteTable);
            writer.WriteList(
                "assets",
                wiki.Articles.Select(article => article.File is null ? null : RowOf(article)).OfType<string[]>(),
                writer.WriteRow
            );
            writer.WriteList("broken", broken, file =>
                writer.WriteRow([
                    file.File?.Path ?? PathOf(file.Position),
                    $"Line {file.Position.Line}: {file.Message}",
                ])
            );
            writer.WriteList("files", wiki.Media.Files.Keys, json.WriteStringValue);
            json.WriteNumber("borrowedFiles", wiki.Media.BorrowedCount);
            texts.Write(json, writer.TextKeys);
            json.WritePropertyName("pages");
            pages.WriteTo(json);
            json.WriteEndObject();
        }

        script.Write(";\n"u8);
        return script.WrittenSpan.ToArray();
    }

    private void WriteManifest(Utf8JsonWriter json)
    {
        var manifest = wiki.Analysis.Manifest?.Root ?? default;

        // A plugin's build fills in placeholders such as ${version}, which would mean nothing to a reader.
        string? Filled(JsonElement value) =>
            value.Text is { } text && !text.Contains("${", StringComparison.Ordinal) ? text : null;

        json.WriteString(
            "title",
            $"{Filled(manifest.Get("Name")) ?? "Pack"} {Filled(manifest.Get("Version"))}".TrimEnd()
        );
        json.WriteString("description", Filled(manifest.Get("Description")));
        json.WriteString(
            "authors",
            string.Join(
                ", ",
                manifest.Get("Authors").Items.Select(author => Filled(author.Get("Name"))).OfType<string>()
            )
        );

        // A pack for an older game, or for any, is read with the facts of a version that it does not claim.
        var target = wiki.Analysis.Game.Version.ToString();
        json.WriteString("target", target);
        json.WriteString(
            "madeFor",
            Filled(manifest.Get("ServerVersion")) switch
            {
                null or "" or "*" => null,
                var range when range == $"^{target}.0" => target,
                var range => range,
            }
        );
    }

    /// <summary>The JSON stays a string, which a browser parses only when it is shown. Null for a broken file.</summary>
    private string[]? RowOf(Article article)
    {
        var file = article.File!;
        if ((article.Asset?.Json ?? file.ReadJson(new DiagnosticBag())) is not { } json)
        {
            return null;
        }

        var compact = new ArrayBufferWriter<byte>();
        using (var inner = new Utf8JsonWriter(compact, new JsonWriterOptions { MaxDepth = JsonFile.MaxDepth }))
        {
            json.Root.WriteTo(inner);
        }

        var position = file.Position;
        var line = position.File.LineText(position.Line).Trim();
        var whole = article.Asset is { HasParent: true } child ? wiki.Assets.Resolve(child).ToJson() : null;
        return
        [
            file.Path,
            Encoding.UTF8.GetString(compact.WrittenSpan),
            file.Origin is null ? PathOf(position) : $"{PathOf(position)}({position.Line},{position.Column})",
            line[..Math.Min(line.Length, LongestLine)],
            whole?.ToJsonString(Compact) ?? "",
        ];
    }
}
