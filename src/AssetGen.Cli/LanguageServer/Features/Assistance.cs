using System.Globalization;
using System.Text.RegularExpressions;
using AssetGen.Cli.LanguageServer.Documents;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Editing;

namespace AssetGen.Cli.LanguageServer.Features;

/// <summary>Completion, hover and definition, from the library's <see cref="Assistant"/> into the protocol's form.</summary>
internal sealed partial class Assistance(ReadOnlyCopies copies)
{
    private static readonly EditorCommand SuggestAgain = new("Show the folder's files", "editor.action.triggerSuggest");

    private volatile Offer? lastOffer;
    private int offers;

    public static LspHover? Hover(DocumentInPack file, Position position, CancellationToken cancellation) =>
        Ask(file, position, file.Pack.Assistant.Hover, cancellation) is { } hover
            ? new(new(hover.Markdown), file.Document.RangeOf(hover.Range.Start, hover.Range.End))
            : null;

    public Location? FindDefinition(DocumentInPack file, Position position, CancellationToken cancellation) =>
        Ask(file, position, file.Pack.Assistant.FindDefinition, cancellation) switch
        {
            OutsidePlace outside => copies.Locate(outside.Position, outside.Read),
            { } own => file.State.Locate(own.Position),
            null => null,
        };

    public LspCompletionList Complete(
        DocumentInPack file,
        Position position,
        ClientCapabilities client,
        CancellationToken cancellation
    )
    {
        var list = Ask(
            file,
            position,
            cursor => file.Pack.Assistant.Complete(cursor with { KeepsRestOfLine = client.KeepsRestOfLine }),
            cancellation
        );
        var offer = lastOffer = new(Interlocked.Increment(ref offers), file, list.Items);
        var takesSnippets = client.TakesSnippets;
        return new(list.IsIncomplete, [.. list.Items.Select(Describe)]);

        CompletionItem Describe(Completion item, int index) =>
            new(
                item.Label,
                KindOf(item.Kind),
                item.Detail,
                SortText: index.ToString("D4", CultureInfo.InvariantCulture),
                FilterText: item.Filter == item.Label ? null : item.Filter,
                new(
                    file.Document.RangeOf(item.Replaces.Start, item.Replaces.End),
                    item.IsSnippet && !takesSnippets ? AsPlainText(item.Insert) : item.Insert
                ),
                item.IsSnippet && takesSnippets ? InsertTextFormat.Snippet : null,
                Data: item.Documentation is null ? null : [offer.Number, index],
                Command: item.Kind == CompletionKind.Folder && client.IsVsCode ? SuggestAgain : null,
                AdditionalTextEdits: item.Commas is []
                    ? null
                    : [.. item.Commas.Select(at => new LspEdit(file.Document.RangeOf(at, at), ","))]
            );
    }

    /// <summary>An item of an earlier list comes back as it is, since the editor no longer shows that list.</summary>
    public CompletionItem Resolve(CompletionItem item, CancellationToken cancellation) =>
        lastOffer is { } offer
        && item.Data is [var number, var index]
        && number == offer.Number
        && offer.Items.ElementAtOrDefault(index)?.Documentation is { } describe
        && offer.File.Pack.Read(offer.File.State, _ => describe(), cancellation) is { } markdown
            ? item with
            {
                Documentation = new(markdown),
            }
            : item;

    /// <summary>Leaves out a snippet's tab stops, and keeps the texts of its placeholders.</summary>
    public static string AsPlainText(string snippet) =>
        SnippetSyntax()
            .Replace(snippet, match => match.Groups["escaped"].Value + AsPlainText(match.Groups["text"].Value));

    private static T Ask<T>(
        DocumentInPack file,
        Position position,
        Func<Cursor, T> ask,
        CancellationToken cancellation
    ) => file.Pack.Read(file.State, snapshot => ask(file.CursorAt(position, snapshot)), cancellation);

    private static CompletionItemKind KindOf(CompletionKind kind) =>
        kind switch
        {
            CompletionKind.Key => CompletionItemKind.Property,
            CompletionKind.Choice => CompletionItemKind.EnumMember,
            CompletionKind.Id => CompletionItemKind.Reference,
            CompletionKind.File => CompletionItemKind.File,
            CompletionKind.Folder => CompletionItemKind.Folder,
            CompletionKind.Element => CompletionItemKind.Class,
            CompletionKind.Variable => CompletionItemKind.Variable,
            _ => CompletionItemKind.Text,
        };

    [GeneratedRegex(@"\\(?<escaped>[\\$}])|\$[0-9]+|\$\{[0-9]+(?::(?<text>(?:[^\\}]|\\.)*))?\}")]
    private static partial Regex SnippetSyntax();

    private sealed record Offer(int Number, DocumentInPack File, IReadOnlyList<Completion> Items);
}
