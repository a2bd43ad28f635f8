using AssetGen.Storage;

namespace AssetGen.Game.Shapes;

/// <summary>Reads a type as the tables write it, such as <c>{id(DamageCause): [Modifier](1..)} | number(0..1)</c>.</summary>
internal sealed class TypeNotation
{
    private readonly string text;
    private readonly ShapeBook book;
    private int at;

    private TypeNotation(string text, ShapeBook book) => (this.text, this.book) = (text, book);

    /// <summary>Null for a text that is no type.</summary>
    public static JsonType? Parse(string text, ShapeBook book)
    {
        var notation = new TypeNotation(text, book);
        return notation.ReadEither(depth: 0) is { } type && notation.at == text.Length ? type : null;
    }

    public static bool IsNameLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.' or '@';

    private JsonType? ReadEither(int depth)
    {
        List<JsonType> choices = [];
        do
        {
            if (depth > Limits.Nesting || ReadOne(depth + 1) is not { } choice)
            {
                return null;
            }

            choices.Add(choice);
        } while (Take(" | "));

        return choices is [var only] ? only : new EitherType([.. choices]);
    }

    private JsonType? ReadOne(int depth)
    {
        if (Take("["))
        {
            return ReadEither(depth) is { } item && Take("]") && ReadBounds() is { } count
                ? new ListType(item, count)
                : null;
        }

        if (Take("{"))
        {
            return ReadEither(depth) is { } key && Take(": ") && ReadEither(depth) is { } value && Take("}")
                ? new MapType(key, value)
                : null;
        }

        return ReadName() switch
        {
            "" => null,
            "any" => JsonType.Any,
            "bool" => JsonType.Flag,
            "color" => JsonType.Color,
            "text" => JsonType.TextKey,
            "string" => ReadBounds() is { } length ? new StringType(length) : null,
            "int" => ReadBounds() is { } bounds ? new NumberType(isWhole: true, bounds.OfWholeNumbers()) : null,
            "number" => ReadBounds() is { } bounds ? new NumberType(isWhole: false, bounds) : null,
            "one" => ReadWords() is [_, ..] words ? new ChoiceType(words) : null,
            "id" => ReadWords() is [var assetType] ? new IdType(assetType) : null,
            "export" => ReadWords() is [var kind] ? new NodeNameType(kind, isImport: false) : null,
            "import" => ReadWords() is [var kind] ? new NodeNameType(kind, isImport: true) : null,
            "prefab" => PrefabType.Parse(ReadWords()),
            "file" => ReadWords() is var words && words is [['.', ..] extension, .. var roots]
                ? new FileType(extension, roots)
                : new FileType("", words),
            var name => new NamedType(name, book),
        };
    }

    private string ReadName()
    {
        var start = at;
        while (at < text.Length && IsNameLetter(text[at]))
        {
            at++;
        }

        return text[start..at];
    }

    private Bounds? ReadBounds() =>
        ReadWords() switch
        {
            [] => Bounds.None,
            [var range] => Bounds.Parse(range),
            _ => null,
        };

    /// <summary>What stands between brackets; nothing where none follow.</summary>
    private string[] ReadWords()
    {
        if (text.IndexOf(')', at) is not (> 0 and var end) || !Take("("))
        {
            return [];
        }

        var words = text[at..end].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        at = end + 1;
        return words;
    }

    private bool Take(string expected)
    {
        var isNext = text.AsSpan(at).StartsWith(expected);
        at += isNext ? expected.Length : 0;
        return isNext;
    }
}
