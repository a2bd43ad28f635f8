using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace AssetGen.Bench.Editor;

/// <summary>A running <c>assetgen lsp</c>, spoken to as an editor would.</summary>
internal sealed class EditorSession : IDisposable
{
    private readonly Process process;
    private readonly BufferedStream fromServer;
    private readonly string pack;
    private int version;
    private int lastId;

    /// <summary>The server gets an empty home folder, so it starts without any cache.</summary>
    public EditorSession(string program, string pack, string game, string home)
    {
        this.pack = pack;
        var start = new ProcessStartInfo(program, ["lsp"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        start.Environment["HOME"] = start.Environment["LOCALAPPDATA"] = start.Environment["XDG_CACHE_HOME"] = home;
        process = Process.Start(start) ?? throw new InvalidOperationException($"{program} did not start.");
        fromServer = new(process.StandardOutput.BaseStream);
        var id = Request(
            "initialize",
            new
            {
                capabilities = new { workspace = new { didChangeWatchedFiles = new { dynamicRegistration = true } } },
                initializationOptions = new { game },
                rootUri = new Uri(pack).AbsoluteUri,
            }
        );
        while ((int?)Receive()["id"] != id) { }

        Notify("initialized", new { });
    }

    /// <summary>The memory that the server holds now, and the most that it has held, in MB.</summary>
    public (long Now, long Peak) Memory
    {
        get
        {
            process.Refresh();
            return (process.WorkingSet64 >> 20, process.PeakWorkingSet64 >> 20);
        }
    }

    public void Open(string path) =>
        Notify(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = UriOf(path),
                    languageId = "",
                    version = ++version,
                    text = File.ReadAllText(Path.Combine(pack, path)),
                },
            }
        );

    public void Edit(string path, int line, int start, int end, string text) =>
        Notify(
            "textDocument/didChange",
            new
            {
                textDocument = new { uri = UriOf(path), version = ++version },
                contentChanges = new[]
                {
                    new
                    {
                        range = new { start = new { line, character = start }, end = new { line, character = end } },
                        text,
                    },
                },
            }
        );

    public int AskForCompletion(string path, int line, int character) =>
        Request(
            "textDocument/completion",
            new { textDocument = new { uri = UriOf(path) }, position = new { line, character } }
        );

    /// <summary>Whether a message holds the findings of the last edit.</summary>
    public bool IsNewest(JsonNode message) => (int?)message["params"]?["version"] == version;

    /// <summary>The next answer or list of findings. Any error or message to the user spoils the measurement, and so ends it.</summary>
    public JsonNode Receive()
    {
        while (true)
        {
            var header = new StringBuilder();
            while (header is not [.., '\n', '\r', '\n'])
            {
                header.Append(
                    fromServer.ReadByte() is >= 0 and var next ? (char)next : throw new EndOfStreamException()
                );
            }

            var body = new byte[int.Parse(header.ToString().Split(':')[1], CultureInfo.InvariantCulture)];
            fromServer.ReadExactly(body);
            var message = JsonNode.Parse(body) ?? throw new InvalidDataException("The server sent null.");
            switch ((string?)message["method"])
            {
                case "client/registerCapability":
                    Send(
                        new
                        {
                            jsonrpc = "2.0",
                            id = message["id"],
                            result = (object?)null,
                        }
                    );
                    break;
                case "textDocument/publishDiagnostics":
                case null when message["error"] is null:
                    return message;
                default:
                    throw new InvalidOperationException(message.ToJsonString());
            }
        }
    }

    public void Dispose()
    {
        process.StandardInput.Close();
        process.WaitForExit();
        fromServer.Dispose();
        process.Dispose();
    }

    private string UriOf(string path) => new Uri(Path.Combine(pack, path)).AbsoluteUri;

    private void Notify(string method, object content) =>
        Send(
            new
            {
                jsonrpc = "2.0",
                method,
                @params = content,
            }
        );

    private int Request(string method, object content)
    {
        Send(
            new
            {
                jsonrpc = "2.0",
                id = ++lastId,
                method,
                @params = content,
            }
        );
        return lastId;
    }

    private void Send(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message);
        process.StandardInput.BaseStream.Write([
            .. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"),
            .. body,
        ]);
        process.StandardInput.BaseStream.Flush();
    }
}
