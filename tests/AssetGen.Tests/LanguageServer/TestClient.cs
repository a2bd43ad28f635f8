using System.Collections.Concurrent;
using System.Globalization;
using System.IO.Pipes;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Cli.LanguageServer;
using AssetGen.Cli.LanguageServer.Documents;

namespace AssetGen.Tests.LanguageServer;

/// <summary>A small editor. It shares no framing and no records with the server, and fails on any byte that is not the protocol.</summary>
internal sealed class TestClient : IDisposable
{
    public const string AllCapabilities = """
        {
          "workspace": {
            "didChangeWatchedFiles": { "dynamicRegistration": true },
            "workspaceEdit": { "documentChanges": true, "resourceOperations": ["rename"] }
          },
          "textDocument": { "codeAction": { "resolveSupport": { "properties": ["edit"] } } }
        }
        """;

    private readonly TempFolder folder;
    private readonly Stream toServer;
    private readonly BlockingCollection<JsonNode> received = [];
    private readonly Dictionary<string, JsonNode> published = [];
    private readonly Dictionary<string, int> versions = [];
    private int lastId;

    public TestClient(TempFolder folder, Stream toServer, Stream fromServer)
    {
        (this.folder, this.toServer) = (folder, toServer);
        new Thread(() => Receive(fromServer)) { IsBackground = true }.Start();
    }

    /// <summary>What the server has shown to the user so far.</summary>
    public List<string> Messages { get; } = [];

    /// <summary>The texts of the open documents, by their paths in the folder.</summary>
    public Dictionary<string, string> Texts { get; } = [];

    public Task<int> Exit { get; private init; } = Task.FromResult(0);

    /// <summary>Each finding that the editor would show now.</summary>
    public List<Shown> Findings =>
        [
            .. published
                .OrderBy(file => file.Key, StringComparer.Ordinal)
                .SelectMany(file => file.Value["diagnostics"]!.AsArray().Select(found => new Shown(file.Key, found!))),
        ];

    public List<Shown> Faults => Findings.FindAll(found => (int)found.Json["severity"]! < 3);

    /// <summary>Starts a server in this process, and sends it nothing yet.</summary>
    public static TestClient Connect(TestProject folder, Func<string, string?>? variable = null)
    {
        AnonymousPipeServerStream toServer = new(PipeDirection.Out),
            toClient = new(PipeDirection.Out);
        var input = new AnonymousPipeClientStream(PipeDirection.In, toServer.ClientSafePipeHandle);
        return new(folder, toServer, new AnonymousPipeClientStream(PipeDirection.In, toClient.ClientSafePipeHandle))
        {
            Exit = Task.Run(async () =>
            {
                using (toClient)
                {
                    return await Server.RunAsync(input, toClient, variable ?? folder.Variables.GetValueOrDefault);
                }
            }),
        };
    }

    public static TestClient Start(TestProject folder, object? options = null) => Connect(folder).Initialize(options);

    public TestClient Initialize(
        object? options = null,
        string[]? folders = null,
        string capabilities = AllCapabilities
    )
    {
        Request(
            "initialize",
            new
            {
                capabilities = JsonNode.Parse(capabilities),
                initializationOptions = options,
                workspaceFolders = (folders ?? [""]).Select(path => new { uri = UriOf(path), name = path }),
            }
        );
        Notify("initialized", new { });
        return this;
    }

    public string UriOf(string path) => new Uri(Path.TrimEndingDirectorySeparator(folder.PathOf(path))).AbsoluteUri;

    public string PathOf(JsonNode? uri) => FullPaths.From(folder.Root, new Uri((string)uri!).LocalPath);

    /// <summary>Opens a file, and waits for its findings.</summary>
    public void Open(string path, string? text = null)
    {
        OpenWithoutWaiting(path, text);
        WaitForFindings(path);
    }

    public void OpenWithoutWaiting(string path, string? text = null)
    {
        (Texts[path], versions[path]) = (text ?? folder.Read(path), versions.GetValueOrDefault(path) + 1);
        Notify(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = UriOf(path),
                    languageId = "",
                    version = versions[path],
                    text = Texts[path],
                },
            }
        );
    }

    public void Close(string path)
    {
        Texts.Remove(path);
        Notify("textDocument/didClose", new { textDocument = new { uri = UriOf(path) } });
    }

    /// <summary>Types over the first place of a text, and waits for the findings.</summary>
    public void Replace(string path, string old, string text)
    {
        var start = Texts[path].IndexOf(old, StringComparison.Ordinal);
        Edit(path, start, start + old.Length, text);
        WaitForFindings(path);
    }

    public void Edit(string path, int start, int end, string text)
    {
        var range = new { start = PositionOf(path, start), end = PositionOf(path, end) };
        Texts[path] = Texts[path][..start] + text + Texts[path][end..];
        Notify(
            "textDocument/didChange",
            new
            {
                textDocument = new { uri = UriOf(path), version = ++versions[path] },
                contentChanges = new[] { new { range, text } },
            }
        );
    }

    public void ChangedOnDisk(string path) =>
        Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = UriOf(path), type = 2 } } });

    public object PositionOf(string path, int offset)
    {
        var lines = Texts[path][..offset].Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        return new { line = lines.Length - 1, character = lines[^1].Length };
    }

    /// <summary>The parameters of a request with the cursor after the first letter of a text, and any others that it takes.</summary>
    public JsonObject At(string path, string text, object? more = null) =>
        At(path, Texts[path].IndexOf(text, StringComparison.Ordinal) + 1, more);

    public JsonObject At(string path, int offset, object? more = null)
    {
        var asked = JsonSerializer.SerializeToNode(more ?? new { })!.AsObject();
        asked["textDocument"] = new JsonObject { ["uri"] = UriOf(path) };
        asked["position"] = JsonSerializer.SerializeToNode(PositionOf(path, offset));
        asked["range"] ??= new JsonObject
        {
            ["start"] = asked["position"]!.DeepClone(),
            ["end"] = asked["position"]!.DeepClone(),
        };
        return asked;
    }

    /// <summary>The text that a range covers, in the open document or else on disk.</summary>
    public string TextAt(string path, JsonNode? range)
    {
        var text = Texts.GetValueOrDefault(path) ?? folder.Read(path);
        return text[OffsetOf(text, range!["start"]!)..OffsetOf(text, range["end"]!)];
    }

    /// <summary>Makes a workspace edit and saves every document, as a user would.</summary>
    public void ApplyAndSave(JsonNode? edit)
    {
        foreach (var (path, text) in Texts)
        {
            folder.Write(path, text);
        }

        foreach (var change in edit!["documentChanges"]!.AsArray())
        {
            if (change!["kind"] is not null)
            {
                File.Move(folder.PathOf(PathOf(change["oldUri"])), folder.PathOf(PathOf(change["newUri"])));
                continue;
            }

            var path = PathOf(change["textDocument"]!["uri"]);
            Assert.Equal(Texts.ContainsKey(path) ? versions[path] : null, (int?)change["textDocument"]!["version"]);
            var text = folder.Read(path);
            var edits = change["edits"]!
                .AsArray()
                .Select(one =>
                    (
                        Start: OffsetOf(text, one!["range"]!["start"]!),
                        End: OffsetOf(text, one["range"]!["end"]!),
                        Text: (string)one["newText"]!
                    )
                )
                .OrderByDescending(one => one.Start);
            folder.Write(
                path,
                edits.Aggregate(text, (result, one) => result[..one.Start] + one.Text + result[one.End..])
            );
        }
    }

    public void Notify(string method, object? content) =>
        Send(
            new
            {
                jsonrpc = "2.0",
                method,
                @params = content,
            }
        );

    /// <summary>The result, after asserting that there is no error.</summary>
    public JsonNode? Request(string method, object? content)
    {
        var answer = Ask(method, content);
        Assert.True(answer["error"] is null, answer.ToJsonString() + string.Join('\n', Messages));
        return answer["result"];
    }

    /// <summary>The whole answer.</summary>
    public JsonNode Ask(string method, object? content)
    {
        var id = ++lastId;
        Send(
            new
            {
                jsonrpc = "2.0",
                id,
                method,
                @params = content,
            }
        );
        return Next(message => message["method"] is null && (int?)message["id"] == id);
    }

    public void SendRaw(string text)
    {
        toServer.Write(Encoding.UTF8.GetBytes(text));
        toServer.Flush();
    }

    public void SendBody(string body) => SendRaw($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}");

    public void WaitForFindings(string path) =>
        WaitUntil(() => (int?)published.GetValueOrDefault(path)?["version"] == versions[path]);

    public void WaitUntil(Func<bool> isSo)
    {
        if (!isSo())
        {
            Next(_ => isSo());
        }
    }

    /// <summary>Takes in messages up to one that is wanted. The limit only keeps a faulty server from hanging the tests.</summary>
    public JsonNode Next(Func<JsonNode, bool> isWanted)
    {
        while (received.TryTake(out var message, TimeSpan.FromSeconds(30)))
        {
            var content = message["params"];
            switch ((string?)message["method"])
            {
                case "textDocument/publishDiagnostics":
                    published[PathOf(content!["uri"])] = content;
                    break;
                case "window/showMessage" or "window/logMessage":
                    Messages.Add((string)content!["message"]!);
                    break;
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
                case "garbage":
                    Assert.Fail($"This is not the protocol: {content}");
                    break;
            }

            if (isWanted(message))
            {
                return message;
            }
        }

        throw new TimeoutException($"Nothing came. {string.Join('\n', Messages)}\n{string.Join('\n', Findings)}");
    }

    public void Dispose()
    {
        toServer.Dispose();
        Exit.Wait();
    }

    private static int OffsetOf(string text, JsonNode position)
    {
        var offset = 0;
        for (var line = 0; line < (int)position["line"]!; line++)
        {
            offset = text.IndexOfAny(['\r', '\n'], offset);
            offset += text.AsSpan(offset).StartsWith("\r\n") ? 2 : 1;
        }

        return offset + (int)position["character"]!;
    }

    private void Send(object message) => SendBody(JsonSerializer.Serialize(message));

    private void Receive(Stream fromServer)
    {
        using var stream = new BufferedStream(fromServer);
        var header = "";
        for (var next = stream.ReadByte(); next >= 0; next = stream.ReadByte())
        {
            header += (char)next;
            if (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
            {
                continue;
            }

            if (header.Trim().Split(' ') is not ["Content-Length:", var length])
            {
                received.Add(new JsonObject { ["method"] = "garbage", ["params"] = header });
                return;
            }

            var body = new byte[int.Parse(length, CultureInfo.InvariantCulture)];
            if (stream.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) == body.Length)
            {
                received.Add(JsonNode.Parse(body)!);
            }

            header = "";
        }

        received.CompleteAdding();
    }
}

/// <summary>A finding as the editor got it.</summary>
internal sealed record Shown(string File, JsonNode Json)
{
    public string Code => (string)Json["code"]!;

    public string Message => (string)Json["message"]!;

    public JsonNode Range => Json["range"]!;

    public override string ToString() => $"{File} {Json.ToJsonString()}";
}
