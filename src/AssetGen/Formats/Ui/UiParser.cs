using AssetGen.Diagnostics;

namespace AssetGen.Formats.Ui;

/// <summary>Reads the game's <c>.ui</c> markup.</summary>
/// <param name="text">The markup.</param>
/// <param name="locate">The place of an offset in it.</param>
/// <param name="report">Takes each fault.</param>
internal sealed class UiParser(string text, Func<int, SourcePosition> locate, Action<SourcePosition, string> report)
{
    /// <summary>Elements and brackets inside one another.</summary>
    public const int MaxDepth = 200;

    /// <summary>After so many, the file is no markup at all.</summary>
    private const int MaxFaults = 20;

    private readonly UiScanner scanner = new(text);
    private int depth;
    private int faults;

    private SourcePosition Here => locate(scanner.Next);

    /// <summary>Null after its faults are reported.</summary>
    public static UiElement? Read(SourceFile file, Action<SourcePosition, string> report)
    {
        var parser = new UiParser(file.Text, file.AtOffset, report);
        var document = new UiElement(null, file.Start);
        parser.ReadStatements(document, isFile: true);
        parser.ReportEscapes();
        return parser.faults == 0 ? document : null;
    }

    /// <summary>For an editor: every statement that can be read, without a word about the others.</summary>
    public static UiElement ReadDespiteFaults(SourceFile file)
    {
        var document = new UiElement(null, file.Start);
        new UiParser(file.Text, file.AtOffset, (_, _) => { }).ReadStatements(document, isFile: true);
        return document;
    }

    /// <summary>The whole text as one value. Null after a fault is reported.</summary>
    public UiValue? ReadExpression()
    {
        UiValue? value = null;
        Attempt(() =>
        {
            var whole = ReadValue();
            value = scanner.IsAtEnd ? whole : throw scanner.Unexpected("the end");
        });
        return value;
    }

    /// <summary>
    /// The looser form of a page's script: <c>Name = value</c> on each line, where the name may start with <c>@</c> or
    /// <c>$</c>, and a variable may have no value.
    /// </summary>
    public List<(string Name, UiValue? Value, SourcePosition Position)> ReadAssignments()
    {
        List<(string, UiValue?, SourcePosition)> assignments = [];
        while (!scanner.IsAtEnd && faults < MaxFaults)
        {
            var isRead = Attempt(() =>
            {
                var position = Here;
                var name =
                    (
                        scanner.Take("@") ? "@"
                        : scanner.Take("$") ? "$"
                        : ""
                    ) + scanner.TakeName("a variable");
                var value =
                    scanner.Take("=") || scanner.Take(":") ? ReadValue()
                    : name[0] == '@' ? null
                    : throw scanner.Unexpected("'='");
                assignments.Add(
                    scanner.Take(";") || scanner.IsAtLineEnd
                        ? (name, value, position)
                        : throw scanner.Unexpected("a new line")
                );
            });
            if (!isRead)
            {
                scanner.Offset = scanner.Next;
                scanner.TakeWhile(letter => letter != '\n');
            }
        }

        return assignments;
    }

    private void ReportEscapes()
    {
        foreach (var offset in scanner.BadEscapes.Distinct())
        {
            var cure = text[offset + 1] == 'n' ? "; use a Label for each line" : "";
            var escape = text.Substring(offset, 2).TrimEnd();
            Report(offset, $"'{escape}' is no escape: a backslash goes only before a quote or a backslash{cure}");
        }
    }

    private bool Attempt(Action read)
    {
        var before = depth;
        try
        {
            read();
            return true;
        }
        catch (UiSyntaxException fault) when (depth <= MaxDepth || before == 0)
        {
            Report(fault.Offset, fault.Message);
            (faults, depth) = (depth > MaxDepth ? MaxFaults : faults, before);
            return false;
        }
    }

    private void Report(int offset, string message)
    {
        if (faults++ < MaxFaults)
        {
            report(locate(offset), message);
        }
    }

    private void ReadStatements(UiElement block, bool isFile)
    {
        while (!scanner.IsAtEnd && faults < MaxFaults && (isFile || scanner.Peek != '}'))
        {
            if (!Attempt(() => ReadStatement(block, isFile)))
            {
                SkipStatement(isFile);
            }
        }
    }

    /// <summary>Goes on after a fault: past the next semicolon or block, and never past the end of its own block.</summary>
    private void SkipStatement(bool isFile)
    {
        for (var open = 0; !scanner.IsAtEnd && (isFile || open > 0 || scanner.Peek != '}'); )
        {
            var sign = scanner.Peek;
            scanner.Offset = scanner.Next + 1;
            open +=
                sign == '{' ? 1
                : sign == '}' ? -1
                : 0;
            if (sign == '"')
            {
                scanner.TakeWhile(letter => letter is not ('"' or '\n'));
                scanner.Take("\"");
            }
            else if (open <= 0 && sign is ';' or '}')
            {
                return;
            }
        }
    }

    private void ReadStatement(UiElement block, bool isFile)
    {
        var (start, position) = (scanner.Next, Here);
        if (scanner.Take(";"))
        {
            // A statement that was given up may have left it behind.
            if (faults == 0)
            {
                Report(start, "this ';' ends nothing: an element's block takes none");
            }

            return;
        }

        var sigil =
            scanner.Take("$") ? '$'
            : scanner.Take("@") ? '@'
            : scanner.Take("#") ? '#'
            : ' ';
        var name = scanner.TakeName(sigil == ' ' ? "a property or an element" : "a name");
        if (sigil == '$' && scanner.Take("="))
        {
            EndStatement(block.Imports, new(name, ReadLiteral(UiLiteralKind.String, scanner.TakeString), position));
        }
        else if (sigil == '@' && scanner.Take("="))
        {
            EndStatement(block.Variables, new(name, ReadValue(), position));
        }
        else if (sigil == ' ' && scanner.Take(":"))
        {
            EndStatement(block.Properties, new(name, ReadValue(), position));
            if (isFile)
            {
                Report(start, $"the property '{name}' is outside every element");
            }
        }
        else if (sigil is '@' or ' ' && scanner.Peek is not ('{' or '#'))
        {
            throw scanner.Unexpected(sigil == '@' ? "'=' or '{'" : "':' or '{'");
        }
        else
        {
            scanner.Offset = start;
            block.Children.Add(
                ReadElement(
                    sigil == '#' ? null
                        : sigil == ' ' ? ReadWord()
                        : ReadReference(),
                    position
                )
            );
        }
    }

    private void EndStatement(List<UiMember> members, UiMember member)
    {
        members.Add(member);
        if (scanner.Take(";"))
        {
            return;
        }

        if (!scanner.IsAtLineEnd && scanner.Peek != '}')
        {
            throw scanner.Unexpected("';'");
        }

        Report(scanner.Offset, "a ';' is missing here");
    }

    private UiElement ReadElement(UiValue? type, SourcePosition position)
    {
        var element = new UiElement(type, position) { Id = scanner.Take("#") ? scanner.TakeName("an id") : null };
        var brace = scanner.Next;
        scanner.Expect("{");
        Descend();
        ReadStatements(element, isFile: false);
        depth--;
        if (!scanner.Take("}") && faults == 0)
        {
            Report(brace, "this '{' is never closed");
        }

        return element;
    }

    private void Descend()
    {
        if (++depth > MaxDepth)
        {
            throw new UiSyntaxException(scanner.Offset, $"elements and brackets nest more than {MaxDepth} deep");
        }
    }

    private UiValue ReadValue()
    {
        Descend();
        var position = Here;
        List<(char Sign, UiValue Operand)> terms = [('+', ReadOperand())];
        while (scanner.Peek is var sign and ('+' or '-' or '*' or '/'))
        {
            scanner.Offset = scanner.Next + 1;
            terms.Add((sign, ReadOperand()));
        }

        depth--;
        return terms.Count == 1 ? terms[0].Operand : new UiArithmetic(terms, position);
    }

    private UiValue ReadOperand()
    {
        var position = Here;
        if (!scanner.Take("-"))
        {
            return ReadPrimary();
        }

        var operand = ReadPrimary();
        return operand is UiLiteral { Kind: UiLiteralKind.Number, Text: not ['-', ..] and var digits }
            ? new UiLiteral(UiLiteralKind.Number, "-" + digits, position)
            : new UiArithmetic([('-', operand)], position);
    }

    private UiValue ReadPrimary()
    {
        var position = Here;
        var value = scanner.Peek switch
        {
            '"' => ReadLiteral(UiLiteralKind.String, scanner.TakeString),
            '%' => ReadLiteral(UiLiteralKind.Key, ReadKey),
            '#' => ReadLiteral(UiLiteralKind.Color, ReadColor),
            >= '0' and <= '9' or '.' => ReadLiteral(UiLiteralKind.Number, ReadNumber),
            '(' => ReadBrackets("", position),
            '[' => new UiList(ReadSeparated("[", "]", ReadValue), position),
            '@' or '$' => ReadReference(),
            _ => ReadWord(),
        };
        return value switch
        {
            UiLiteral { Kind: UiLiteralKind.Word, Text: var type } when scanner.Peek == '(' => ReadBrackets(
                type,
                position
            ),
            UiLiteral { Kind: UiLiteralKind.Word }
            or UiReference when scanner.Peek == '{' || (scanner.Peek == '#' && !scanner.IsAtLineEnd) => ReadElement(
                value,
                position
            ),
            _ => value,
        };
    }

    private UiLiteral ReadLiteral(UiLiteralKind kind, Func<string> readText)
    {
        var start = scanner.Next;
        var content = readText();
        return new(kind, content, locate(start)) { Length = scanner.Offset - start };
    }

    private UiLiteral ReadWord()
    {
        var position = Here;
        return new(UiLiteralKind.Word, scanner.TakeName("a value") + ReadMembers(), position);
    }

    private string ReadMembers() =>
        scanner.Touching == '.' ? scanner.TakeWhile(letter => UiScanner.IsNameLetter(letter) || letter == '.') : "";

    private UiReference ReadReference()
    {
        var start = scanner.Next;
        var import = scanner.Take("$") ? scanner.TakeName("the name of an import") : null;
        scanner.Expect(import is null ? "@" : ".@");
        var name = scanner.TakeName("a name");
        var length = scanner.Offset - start;
        return new(import, name, locate(start)) { Length = length, Members = ReadMembers() };
    }

    private string ReadKey()
    {
        scanner.Expect("%");
        return scanner.TakeWhile(UiScanner.IsKeyLetter) is { Length: > 0 } key
            ? key
            : throw scanner.Unexpected("the key of a text");
    }

    private string ReadNumber()
    {
        var start = scanner.Offset = scanner.Next;
        var word = scanner.TakeWhile(letter => UiScanner.IsNameLetter(letter) || letter == '.');
        return
            word.Split('.') is [_] or [_, _]
            && word.Replace(".", "") is { Length: > 0 } digits
            && digits.All(char.IsAsciiDigit)
            ? word
            : throw new UiSyntaxException(start, $"expected a number with no unit, not '{word}'");
    }

    private string ReadColor()
    {
        var start = scanner.Next;
        scanner.Expect("#");
        var digits = scanner.TakeWhile(UiScanner.IsNameLetter);
        if (digits.Length is not (3 or 4 or 6 or 8) || !digits.All(char.IsAsciiHexDigit))
        {
            throw new UiSyntaxException(start, $"'#{digits}' is not a colour");
        }

        if (!scanner.Take("("))
        {
            return "#" + digits;
        }

        var opacity = ReadNumber();
        scanner.Expect(")");
        return $"#{digits}({opacity})";
    }

    /// <summary>An object, or a value in brackets.</summary>
    private UiValue ReadBrackets(string type, SourcePosition position)
    {
        var start = scanner.Offset;
        scanner.Expect("(");
        var inside = scanner.Offset = scanner.Next;
        if (
            type is not ""
            || scanner.Take(")")
            || scanner.Take(UiMember.Spread)
            || char.IsAsciiLetter(scanner.Touching)
        )
        {
            scanner.Offset = start;
            return new UiObject(ReadSeparated("(", ")", ReadMember), position, type);
        }

        scanner.Offset = inside;
        var value = ReadValue();
        scanner.Expect(")");
        return value;
    }

    private UiMember ReadMember()
    {
        var position = Here;
        if (scanner.Take(UiMember.Spread))
        {
            return new(UiMember.Spread, ReadValue(), position);
        }

        var name = scanner.TakeName("a key");
        scanner.Expect(":");
        return new(name, ReadValue(), position);
    }

    private List<T> ReadSeparated<T>(string open, string close, Func<T> read)
    {
        scanner.Expect(open);
        List<T> items = [];
        while (!scanner.Take(close))
        {
            items.Add(read());
            if (!scanner.Take(",") && scanner.Peek != close[0])
            {
                throw scanner.Unexpected($"',' or '{close}'");
            }
        }

        return items;
    }
}
