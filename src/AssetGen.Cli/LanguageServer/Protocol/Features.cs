namespace AssetGen.Cli.LanguageServer.Protocol;

internal sealed record PublishDiagnosticsParams(string Uri, int? Version, List<LspDiagnostic> Diagnostics);

internal sealed record LspDiagnostic(
    LspRange Range,
    MessageType Severity,
    string Code,
    string Message,
    List<RelatedInformation>? RelatedInformation = null,
    string Source = "assetgen"
);

internal sealed record RelatedInformation(Location Location, string Message);

internal sealed record LspCompletionList(bool IsIncomplete, List<CompletionItem> Items);

internal enum CompletionItemKind
{
    Text = 1,
    Variable = 6,
    Class = 7,
    Property = 10,
    File = 17,
    Reference = 18,
    Folder = 19,
    EnumMember = 20,
}

internal enum InsertTextFormat
{
    PlainText = 1,
    Snippet = 2,
}

/// <summary>Its data is the number of its list and its index there, by which its documentation is found when it is selected.</summary>
internal sealed record CompletionItem(
    string Label,
    CompletionItemKind? Kind = null,
    string? Detail = null,
    string? SortText = null,
    string? FilterText = null,
    LspEdit? TextEdit = null,
    InsertTextFormat? InsertTextFormat = null,
    int[]? Data = null,
    MarkupContent? Documentation = null,
    EditorCommand? Command = null,
    List<LspEdit>? AdditionalTextEdits = null
);

internal sealed record EditorCommand(string Title, string Command);

internal sealed record MarkupContent(string Value, string Kind = "markdown");

internal sealed record LspHover(MarkupContent Contents, LspRange Range);

internal sealed record ReferenceParams(DocumentId TextDocument, Position Position, ReferenceContext? Context = null);

internal sealed record ReferenceContext(bool IncludeDeclaration = false);

internal sealed record PrepareRenameResult(LspRange Range, string Placeholder);

internal sealed record RenameParams(DocumentId TextDocument, Position Position, string NewName);

internal sealed record SymbolParams(string Query);

internal enum SymbolKind
{
    Class = 5,
    String = 15,
    Object = 19,
}

internal sealed record SymbolInformation(string Name, SymbolKind Kind, Location Location, string ContainerName);

internal sealed record CodeActionParams(DocumentId TextDocument, LspRange Range, CodeActionContext? Context = null);

internal sealed record CodeActionContext(string[]? Only = null);

/// <summary>An action without an edit has its document as its data, and gets the edit when it is resolved.</summary>
internal sealed record CodeAction(
    string Title,
    string Kind,
    WorkspaceEdit? Edit = null,
    List<LspDiagnostic>? Diagnostics = null,
    bool? IsPreferred = null,
    DocumentId? Data = null
);

/// <summary>Each part runs from 0 to 1.</summary>
internal sealed record Color(double Red, double Green, double Blue, double Alpha);

internal sealed record ColorInformation(LspRange Range, Color Color);

internal sealed record ColorPresentationParams(DocumentId TextDocument, Color Color, LspRange Range);

internal sealed record ColorPresentation(string Label, LspEdit TextEdit);
