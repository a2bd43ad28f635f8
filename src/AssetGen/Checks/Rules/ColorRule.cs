using System.Buffers;
using AssetGen.Formats;

namespace AssetGen.Checks.Rules;

internal sealed class ColorRule : Rule
{
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    protected override void CheckValue(Field field)
    {
        var text = field.Value.Text.AsSpan().Trim();
        var isHex = text is ['#', .. { Length: 3 or 4 or 6 or 8 } digits] && !digits.ContainsAnyExcept(HexDigits);
        if (!isHex && !(text.StartsWith("rgb(") && text.EndsWith(')') && text.Count(',') == 2))
        {
            field.RefuseKind("a colour, like \"#RRGGBB\" or \"#RGB\"");
        }
    }
}
