using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;
using AssetGen.Loading.Yaml;

namespace AssetGen.Loading.Tables;

/// <summary>A cell of a table. Whether its commas part a list or mark decimals depends on the key that reads it.</summary>
internal sealed class CellNode(string text, char separator, SourcePosition position)
    : ScalarNode(text, isPlain: false, position)
{
    /// <summary>Its formula gives nothing, which has been reported.</summary>
    public bool IsFaulty { get; init; }

    /// <summary>The separator of its file, which tells how its author writes numbers.</summary>
    public char Separator => separator;

    /// <summary>Null after a fault is reported.</summary>
    public Node? ReadAs(KeyType shape, KeyAttribute rules, Key? key, DiagnosticBag diagnostics) =>
        shape.Sort switch
        {
            _ when IsFaulty => null,
            ValueSort.Text => IsMapOfLocales ? ReadStructure(diagnostics) : this,
            ValueSort.String => new CellNode(
                rules.Format == TextFormat.Color ? AsColor() : Text.Trim(),
                separator,
                Position
            ),
            ValueSort.Integer or ValueSort.Number => ReadNumber(diagnostics),
            ValueSort.Json => ReadAsJson(diagnostics),
            _ when IsStructure => ReadStructure(diagnostics),
            ValueSort.List or ValueSort.Definitions => ReadList(shape, rules, key, diagnostics),
            ValueSort.Options when Scalars.ToBoolean(Truth) is null => this,
            _ => Plain(Truth),
        };

    public Node? ReadAsJson(DiagnosticBag diagnostics)
    {
        if (IsFaulty)
        {
            return null;
        }

        if (IsStructure)
        {
            return ReadStructure(diagnostics);
        }

        if (Text == "NaN")
        {
            diagnostics.Report(
                Codes.ExportLeftover,
                Position,
                "'NaN' is how programs write a missing number, and the game would take it as it is",
                "Write the number, or empty the cell."
            );
        }

        var mayBeLocalNumber = Text.Contains(',') ? separator != ',' : separator == ';';
        return mayBeLocalNumber && Scalars.ToNumber(Text.Replace(',', '.')) is not null
            ? ReadNumber(diagnostics)
            : Plain(Truth);
    }

    private bool IsStructure => Text is ['[', .., ']'] or ['{', .., '}'];

    /// <summary>As opposed to a text that starts and ends with placeholders.</summary>
    private bool IsMapOfLocales =>
        IsStructure && Definitions.Locales.Normalize(Text[1..].Split(':')[0].Trim(' ', '"', '\'')) is not null;

    /// <summary>A spreadsheet writes truth values in its own language.</summary>
    private string Truth =>
        Text switch
        {
            "WAHR" or "VRAI" or "VERDADERO" or "VERDADEIRO" or "VERO" or "WAAR" or "ИСТИНА" => "true",
            "FALSCH" or "FAUX" or "FALSO" or "ONWAAR" or "ЛОЖЬ" => "false",
            _ => Text,
        };

    /// <summary>Three digits get no #, since that is also what a spreadsheet leaves of the number 000123.</summary>
    private string AsColor() =>
        Text.Trim().Trim('"', '“', '”') is var text
        && text.All(char.IsAsciiHexDigit)
        && (text.Length == 6 || (text.Length == 3 && !text.All(char.IsAsciiDigit)))
            ? "#" + text
            : text;

    private ScalarNode Plain(string text) => new(text, isPlain: true, Position);

    private Node? ReadStructure(DiagnosticBag diagnostics) =>
        YamlReader.Read(Text, (_, _) => Position, diagnostics) is [var node] ? node : null;

    private ListNode ReadList(KeyType shape, KeyAttribute rules, Key? key, DiagnosticBag diagnostics)
    {
        var items = shape.Element?.Sort is ValueSort.Number or ValueSort.Integer
            ? new NumberListCell(this, shape.Element.Sort == ValueSort.Integer, rules, key).Split(diagnostics)
            : Text.Split([',', ';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return new ListNode([.. items.Select(item => new CellNode(item, separator, Position))], Position);
    }

    /// <summary>Files with semicolons come from countries that write 1,5 and 1.000; those with commas from the others.</summary>
    private ScalarNode? ReadNumber(DiagnosticBag diagnostics)
    {
        var text = Text.Trim();
        var couldBeThousands =
            text.TrimStart('-').Split('.', ',') is [{ Length: >= 1 and <= 3 } and not "0", { Length: 3 }];
        if (couldBeThousands && (text.Contains(',') ? separator != ';' : separator == ';'))
        {
            diagnostics.Report(
                Codes.BadTable,
                Position,
                $"'{text}' could have decimals or a separator between thousands",
                $"Write {text.Replace(",", "").Replace(".", "")} for the whole number, or {text}0 for the decimal."
            );
            return null;
        }

        return Plain(Scalars.ToNumber(text.Replace(',', '.')) is null ? text : text.Replace(',', '.'));
    }
}
