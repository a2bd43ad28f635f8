using System.Text;

namespace AssetGen.Formats.Ui;

/// <summary>Writes <c>.ui</c> markup, in the order that the client demands: variables, properties, children.</summary>
internal static class UiWriter
{
    public static string Write(UiElement document)
    {
        var text = new StringBuilder();
        WriteBody(text, document, "");
        return text.ToString();
    }

    public static string Spell(UiValue value) =>
        value switch
        {
            UiLiteral { Kind: UiLiteralKind.String, Text: var text } =>
                $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("\r\n", "\n").Replace('\r', '\n').Replace("\n", @"\n")}\"",
            UiLiteral { Kind: UiLiteralKind.Key, Text: var key } => "%" + key,
            UiLiteral literal => literal.Text,
            UiReference name => $"{(name.Import is null ? "" : $"${name.Import}.")}@{name.Name}{name.Members}",
            UiObject map => $"{map.Type}({string.Join(", ", map.Members.Select(Spell))})",
            UiArithmetic sum => string.Concat(sum.Terms.Select(SpellTerm)),
            UiElement template => WriteElement(new(), template, "").ToString().TrimEnd(),
            _ => $"[{string.Join(", ", value.Parts.Select(Spell))}]",
        };

    private static string Spell(UiMember member) =>
        (member.Name == UiMember.Spread ? member.Name : member.Name + ": ") + Spell(member.Value);

    private static string SpellTerm((char Sign, UiValue Operand) term, int index) =>
        (
            index > 0 ? $" {term.Sign} "
            : term.Sign == '-' ? "-"
            : ""
        )
        + (
            term.Operand is UiArithmetic || (term is ('-', UiLiteral { Text: ['-', ..] }) && index == 0)
                ? $"({Spell(term.Operand)})"
                : Spell(term.Operand)
        );

    private static StringBuilder WriteElement(StringBuilder text, UiElement element, string indent)
    {
        text.Append(indent)
            .Append(element.Type is null ? "" : Spell(element.Type) + " ")
            .Append(element.Id is null ? "" : $"#{element.Id} ");
        if (element is { Imports: [], Variables: [], Properties: [], Children: [] })
        {
            return text.Append("{}\n");
        }

        WriteBody(text.Append("{\n"), element, indent + "  ");
        return text.Append(indent).Append("}\n");
    }

    private static void WriteBody(StringBuilder text, UiElement element, string indent)
    {
        var start = text.Length;
        WriteMembers(element.Imports, "$", " = ");
        WriteMembers(element.Variables, "@", " = ");
        WriteMembers(element.Properties, "", ": ");
        foreach (var child in element.Children)
        {
            WriteElement(text.Append(text.Length > start ? "\n" : ""), child, indent);
        }

        void WriteMembers(List<UiMember> members, string sigil, string sign)
        {
            foreach (var member in members)
            {
                text.Append(indent)
                    .Append(sigil)
                    .Append(member.Name)
                    .Append(sign)
                    .Append(Spell(member.Value))
                    .Append(";\n");
            }
        }
    }
}
