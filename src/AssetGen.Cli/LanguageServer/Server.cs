using System.Text.Json;
using AssetGen.Cli.LanguageServer.Documents;
using AssetGen.Cli.LanguageServer.Features;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Transport;
using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Formats;
using AssetGen.Hosting;

namespace AssetGen.Cli.LanguageServer;

/// <summary>The life cycle of the language server, and the table of the messages that it takes.</summary>
internal sealed class Server(Connection connection, Func<string, string?> variable) : IDisposable
{
    private const string Capabilities = """
        {
          "positionEncoding": "utf-16",
          "textDocumentSync": { "openClose": true, "change": 2, "save": true },
          "completionProvider": { "triggerCharacters": ["\"", "/", ".", ":", "@", "$", "%", "(", "#"], "resolveProvider": true },
          "hoverProvider": true,
          "definitionProvider": true,
          "referencesProvider": true,
          "renameProvider": { "prepareProvider": true },
          "workspaceSymbolProvider": true,
          "codeActionProvider": { "codeActionKinds": ["quickfix", "source.fixAll.assetgen"], "resolveProvider": true },
          "colorProvider": true,
          "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } }
        }
        """;

    private readonly TaskCompletionSource exit = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ReadOnlyCopies copies = new(variable);
    private ClientCapabilities client = new(default);
    private EditorWorkspace? workspace;
    private List<string> firstFolders = [];
    private bool isShutDown;

    private EditorWorkspace Workspace =>
        isShutDown
            ? throw new RequestException("The server has been shut down.", ErrorCode.InvalidRequest)
            : workspace
                ?? throw new RequestException("The server has not been initialized.", ErrorCode.ServerNotInitialized);

    /// <summary>Serves until the editor says <c>exit</c> or goes away, and gives the exit code that the protocol asks for.</summary>
    public static async Task<int> RunAsync(Stream input, Stream output, Func<string, string?> variable)
    {
        using var connection = new Connection(input, output);
        using var server = new Server(connection, variable);
        server.AddLifeCycle();
        server.AddChanges();
        server.AddAssistance();
        server.AddFeatures();
        await Task.WhenAny(connection.ListenAsync(), server.exit.Task);
        return server.isShutDown ? 0 : 1;
    }

    public void Dispose() => workspace?.Dispose();

    private static List<string> PathsOf(JsonElement folders) =>
        [.. folders.Items.Select(folder => FileUris.ToPath(folder.Get("uri").Text ?? "")).OfType<string>()];

    private void AddLifeCycle()
    {
        connection.OnRequest("initialize", (InitializeParams given, CancellationToken _) =>
            Task.FromResult(Initialize(given))
        );
        OnChange("initialized", (JsonElement _) => Start());
        connection.OnRequest("shutdown", (JsonElement _, CancellationToken _) =>
        {
            Workspace.Dispose();
            isShutDown = true;
            return Task.FromResult<object?>(null);
        });
        connection.OnNotification("exit", (JsonElement _) => exit.TrySetResult());
    }

    private void AddChanges()
    {
        OnChange("textDocument/didOpen", (DidOpenParams given) =>
            WithPath(given.TextDocument.Uri, path => Workspace.Open(given.TextDocument, path))
        );
        OnChange("textDocument/didChange", (DidChangeParams given) =>
            WithPath(given.TextDocument.Uri, path => Workspace.Edit(path, given))
        );
        OnChange("textDocument/didSave", (DocumentParams given) =>
            WithPath(given.TextDocument.Uri, path => Workspace.ChangeDisk([path]))
        );
        OnChange("textDocument/didClose", (DocumentParams given) => WithPath(given.TextDocument.Uri, Workspace.Close));
        OnChange("workspace/didChangeWatchedFiles", (WatchedFilesParams given) =>
            Workspace.ChangeDisk(given.Changes.Select(change => FileUris.ToPath(change.Uri)).OfType<string>())
        );
        OnChange("workspace/didChangeWorkspaceFolders", (FoldersParams given) =>
            Workspace.ChangeFolders(PathsOf(given.Event.Added), PathsOf(given.Event.Removed))
        );
        OnChange("workspace/didChangeConfiguration", (ConfigurationParams given) =>
            Workspace.ChangeOptions(options => options.With(given.Settings, Warn))
        );

        static void WithPath(string uri, Action<string> use)
        {
            if (FileUris.ToPath(uri) is { } path)
            {
                use(path);
            }
        }
    }

    private void AddAssistance()
    {
        var assistance = new Assistance(copies);
        OnDocument<PositionParams, LspCompletionList>(
            "textDocument/completion",
            asked => asked.TextDocument,
            (file, asked, cancellation) => assistance.Complete(file, asked.Position, client, cancellation)
        );
        connection.OnRequest("completionItem/resolve", (CompletionItem item, CancellationToken cancellation) =>
            Task.Run(() => assistance.Resolve(item, cancellation), cancellation)
        );
        OnDocument<PositionParams, LspHover>(
            "textDocument/hover",
            asked => asked.TextDocument,
            (file, asked, cancellation) => Assistance.Hover(file, asked.Position, cancellation)
        );
        OnDocument<PositionParams, Location>(
            "textDocument/definition",
            asked => asked.TextDocument,
            (file, asked, cancellation) => assistance.FindDefinition(file, asked.Position, cancellation)
        );
    }

    private void AddFeatures()
    {
        OnDocument<ReferenceParams, List<Location>>(
            "textDocument/references",
            asked => asked.TextDocument,
            (file, asked, cancellation) => new References(file, copies).Find(asked, cancellation)
        );
        OnDocument<PositionParams, PrepareRenameResult>(
            "textDocument/prepareRename",
            asked => asked.TextDocument,
            (file, asked, cancellation) => new Renames(file, asked.Position, cancellation).Prepare()
        );
        OnDocument<RenameParams, WorkspaceEdit>(
            "textDocument/rename",
            asked => asked.TextDocument,
            (file, asked, cancellation) =>
                new Renames(file, asked.Position, cancellation).Rename(asked.NewName, client, connection)
        );
        OnDocument<CodeActionParams, List<CodeAction>>(
            "textDocument/codeAction",
            asked => asked.TextDocument,
            (file, asked, cancellation) => new CodeActions(file, client).List(asked, cancellation)
        );
        OnDocument<CodeAction, CodeAction>(
            "codeAction/resolve",
            action => action.Data,
            (file, action, cancellation) =>
                action with
                {
                    Edit = new CodeActions(file, client).PlanFixAll(cancellation),
                },
            otherwise: action => action
        );
        OnDocument<DocumentParams, List<ColorInformation>>(
            "textDocument/documentColor",
            asked => asked.TextDocument,
            (file, _, _) => Colors.Find(file.Document),
            otherwise: _ => []
        );
        OnDocument<ColorPresentationParams, List<ColorPresentation>>(
            "textDocument/colorPresentation",
            asked => asked.TextDocument,
            (file, asked, _) => Colors.Present(file.Document, asked),
            otherwise: _ => []
        );
        connection.OnRequest("workspace/symbol", (SymbolParams asked, CancellationToken cancellation) =>
        {
            var packs = Workspace.ListPacks();
            return Task.Run(() => Symbols.Find(asked.Query, packs, cancellation), cancellation);
        });
    }

    private InitializeResult Initialize(InitializeParams given)
    {
        if (workspace is not null)
        {
            throw new RequestException("The server has been initialized already.", ErrorCode.InvalidRequest);
        }

        client = new(given.Capabilities, given.ClientInfo.Get("name").Text);
        workspace = new(
            connection,
            new ServerOptions(variable).AtStart(given.InitializationOptions, Warn),
            copies,
            client.WatchesFiles
        );
        firstFolders = PathsOf(given.WorkspaceFolders);
        if (firstFolders is [] && FileUris.ToPath(given.RootUri ?? "") is { } root)
        {
            firstFolders.Add(root);
        }

        return new(JsonElement.Parse(Capabilities), new("assetgen", Product.Version));
    }

    /// <summary>The protocol allows no findings and no requests before the editor has said that it is ready.</summary>
    private void Start()
    {
        if (client.WatchesFiles)
        {
            _ = AskToWatchAsync(Workspace);
        }

        Workspace.ChangeFolders(firstFolders, []);
    }

    private async Task AskToWatchAsync(EditorWorkspace watched)
    {
        Registration watch = new("files", "workspace/didChangeWatchedFiles", new([new("**/*")]));
        if (!await connection.TryRequestAsync("client/registerCapability", new RegistrationParams([watch])))
        {
            watched.WatchWithoutEditor();
        }
    }

    private void Warn(string message) => connection.ShowOnce(MessageType.Warning, message);

    /// <summary>The protocol drops a notification that comes before <c>initialize</c> or after <c>shutdown</c>.</summary>
    private void OnChange<TParams>(string method, Action<TParams> handle) =>
        connection.OnNotification(method, (TParams given) =>
        {
            if (workspace is not null && !isShutDown)
            {
                handle(given);
            }
        });

    /// <summary>
    /// The document is taken as it is when the request arrives, and the answer is worked out on another thread. For a file
    /// of no pack, the answer is null or what <paramref name="otherwise"/> gives.
    /// </summary>
    private void OnDocument<TParams, TResult>(
        string method,
        Func<TParams, DocumentId?> documentOf,
        Func<DocumentInPack, TParams, CancellationToken, TResult?> answer,
        Func<TParams, TResult>? otherwise = null
    )
        where TResult : class =>
        connection.OnRequest(method, (TParams asked, CancellationToken cancellation) =>
            Workspace.Find(documentOf(asked)?.Uri ?? "") is { } file
                ? Task.Run(() => answer(file, asked, cancellation), cancellation)
                : Task.FromResult(otherwise?.Invoke(asked))
        );
}
