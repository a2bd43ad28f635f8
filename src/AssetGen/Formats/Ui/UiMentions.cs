using AssetGen.Diagnostics;

namespace AssetGen.Formats.Ui;

internal enum UiMentionKind
{
    /// <summary>The document in <c>$C = "../Common.ui";</c>.</summary>
    Import,

    /// <summary>The client also takes the file at <see cref="UiPaths.Doubled"/> for it.</summary>
    Picture,
    Sound,

    /// <summary>The key in <c>%server.ui.title</c>.</summary>
    TextKey,

    /// <summary>The template or value in <c>$C.@Name</c>.</summary>
    ImportedName,
}

/// <summary>A place where markup names something outside its own file.</summary>
/// <param name="Kind">What is named.</param>
/// <param name="Name">A path as it is written, a key without its <c>%</c>, or a name without its <c>$C.@</c>.</param>
/// <param name="Path">
/// The named file's path in the pack, or that of the document in which an imported name is looked up. It is null for a
/// key, for a path that leads out of <c>Common/</c>, and for a name whose document is not imported.
/// </param>
/// <param name="Position">Its first character, which is a quote, a <c>%</c> or a <c>$</c>.</param>
/// <param name="Length">The characters from there up to and including the closing quote, or the last letter.</param>
internal sealed record UiMention(UiMentionKind Kind, string Name, string? Path, SourcePosition Position, int Length)
{
    /// <summary>The file's variable whose value holds it. It is null inside an element or a template.</summary>
    public string? Variable { get; init; }
}

/// <summary>Lists what a document names. It neither looks anything up nor reports anything.</summary>
internal static class UiMentions
{
    /// <summary>The mentions come in the order in which they are written.</summary>
    public static List<UiMention> Of(UiDocument document) =>
        [.. InElement(document.Root, document).OrderBy(mention => (mention.Position.Line, mention.Position.Column))];

    private static List<UiMention> InElement(UiElement element, UiDocument document)
    {
        List<UiMention> mentions =
        [
            .. element.Imports.Select(import => OfFile(UiMentionKind.Import, (UiLiteral)import.Value, document)),
        ];
        if (element.Type is { } type)
        {
            mentions.AddRange(InValue(type, document, mayHoldPath: false, variable: null));
        }

        foreach (var member in element.Variables.Concat(element.Properties))
        {
            var variable = element == document.Root ? member.Name : null;
            mentions.AddRange(InValue(member.Value, document, UiPaths.MayHoldPath(member.Name), variable));
        }

        mentions.AddRange(element.Children.SelectMany(child => InElement(child, document)));
        return mentions;
    }

    private static IEnumerable<UiMention> InValue(
        UiValue value,
        UiDocument document,
        bool mayHoldPath,
        string? variable
    )
    {
        if (value is UiElement element)
        {
            return InElement(element, document);
        }

        return Of(value, document, mayHoldPath) is { } mention
            ? [mention with { Variable = variable }]
            : value.Parts.SelectMany(part => InValue(part, document, mayHoldPath, variable));
    }

    private static UiMention? Of(UiValue value, UiDocument document, bool mayHoldPath) =>
        value switch
        {
            UiReference { Import: { } alias } name => new(
                UiMentionKind.ImportedName,
                name.Name,
                document.PathOf(alias),
                name.Position,
                name.Length
            ),
            UiLiteral { Kind: UiLiteralKind.Key } key => new(
                UiMentionKind.TextKey,
                key.Text,
                null,
                key.Position,
                key.Length
            ),
            UiLiteral { Kind: UiLiteralKind.String } path when mayHoldPath && UiPaths.IsPicture(path.Text) => OfFile(
                UiMentionKind.Picture,
                path,
                document
            ),
            UiLiteral { Kind: UiLiteralKind.String } path when mayHoldPath && UiPaths.IsSound(path.Text) => OfFile(
                UiMentionKind.Sound,
                path,
                document
            ),
            _ => null,
        };

    private static UiMention OfFile(UiMentionKind kind, UiLiteral path, UiDocument document) =>
        new(kind, path.Text, UiPaths.Resolve(document.Path, path.Text), path.Position, path.Length);
}
