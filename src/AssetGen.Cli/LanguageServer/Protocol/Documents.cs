using System.Text.Json.Serialization;

namespace AssetGen.Cli.LanguageServer.Protocol;

/// <summary>Both count from 0, and a character is a UTF-16 code unit.</summary>
internal sealed record Position(int Line, int Character)
{
    public bool IsAfter(Position other) => Line > other.Line || (Line == other.Line && Character > other.Character);
}

internal sealed record LspRange(Position Start, Position End)
{
    public static LspRange StartOfFile { get; } = new(new(0, 0), new(0, 0));

    public bool Touches(LspRange other) => !Start.IsAfter(other.End) && !other.Start.IsAfter(End);
}

internal sealed record Location(string Uri, LspRange Range);

internal sealed record DocumentId(string Uri);

/// <summary>The version is null for a file that is not open.</summary>
internal sealed record VersionedDocumentId(
    string Uri,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] int? Version = null
);

internal sealed record DocumentParams(DocumentId TextDocument);

internal sealed record PositionParams(DocumentId TextDocument, Position Position);

internal sealed record DidOpenParams(OpenedDocument TextDocument);

internal sealed record OpenedDocument(string Uri, int Version, string Text);

internal sealed record DidChangeParams(VersionedDocumentId TextDocument, ContentChange[] ContentChanges);

/// <summary>Without a range, the text is the whole document.</summary>
internal sealed record ContentChange(string Text, LspRange? Range = null);

internal sealed record LspEdit(LspRange Range, string NewText);

/// <summary>Has one of its two forms. Each of the document changes is a <see cref="DocumentEdit"/> or a <see cref="RenameFile"/>.</summary>
internal sealed record WorkspaceEdit(
    Dictionary<string, List<LspEdit>>? Changes = null,
    List<object>? DocumentChanges = null
);

internal sealed record DocumentEdit(VersionedDocumentId TextDocument, List<LspEdit> Edits);

internal sealed record RenameFile(string OldUri, string NewUri, string Kind = "rename");
