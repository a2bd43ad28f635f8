using System.Text.Json;
using AssetGen.Formats;

namespace AssetGen.Cli.LanguageServer.Protocol;

// The records of this folder are the parts of the Language Server Protocol 3.17 that the server reads or writes.

/// <summary>The folders stay raw JSON too, since a client in Lua writes an empty list and an empty object alike.</summary>
internal sealed record InitializeParams(
    JsonElement Capabilities = default,
    JsonElement InitializationOptions = default,
    JsonElement WorkspaceFolders = default,
    JsonElement ClientInfo = default,
    string? RootUri = null
);

internal sealed record InitializeResult(JsonElement Capabilities, ServerInfo ServerInfo);

internal sealed record ServerInfo(string Name, string Version);

/// <summary>What the editor says that it can do.</summary>
internal sealed class ClientCapabilities(JsonElement given, string? name = null)
{
    /// <summary>The protocol has no way to ask for more completions, so that takes a command which only VS Code and its builds have.</summary>
    public bool IsVsCode =>
        name is "code-server" or "VSCodium" || name?.StartsWith("Visual Studio Code", StringComparison.Ordinal) == true;

    /// <summary>Neovim's own completion replaces text only up to the cursor, and no capability says so.</summary>
    public bool KeepsRestOfLine => name == "Neovim";

    public bool WatchesFiles => At("workspace.didChangeWatchedFiles.dynamicRegistration").IsTrue;

    public bool TakesDocumentChanges => At("workspace.workspaceEdit.documentChanges").IsTrue || RenamesFiles;

    public bool RenamesFiles => Lists("workspace.workspaceEdit.resourceOperations", "rename");

    public bool ResolvesActions => Lists("textDocument.codeAction.resolveSupport.properties", "edit");

    public bool TakesSnippets => At("textDocument.completion.completionItem.snippetSupport").IsTrue;

    private bool Lists(string path, string word) => At(path).Items.Any(item => item.Text == word);

    private JsonElement At(string path) => path.Split('.').Aggregate(given, (value, key) => value.Get(key));
}

internal sealed record RegistrationParams(Registration[] Registrations);

internal sealed record Registration(string Id, string Method, WatchOptions RegisterOptions);

internal sealed record WatchOptions(Watcher[] Watchers);

internal sealed record Watcher(string GlobPattern);

internal enum MessageType
{
    Error = 1,
    Warning = 2,
    Info = 3,
}

internal sealed record MessageParams(MessageType Type, string Message);

internal sealed record ConfigurationParams(JsonElement Settings = default);

internal sealed record FoldersParams(FoldersChange Event);

internal sealed record FoldersChange(JsonElement Added = default, JsonElement Removed = default);

internal sealed record WatchedFilesParams(DocumentId[] Changes);
