using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Checks.Rules;

internal sealed class EnumRule(string[] names) : Rule
{
    protected override void CheckValue(Field field)
    {
        if (field.Value.Text is not { } text)
        {
            field.RefuseKind("a string");
        }
        else if (!names.Contains(text, StringComparer.OrdinalIgnoreCase))
        {
            field.Refuse(Codes.NotAChoice, $"'{field.Key}' cannot be '{text}'", Spelling.Suggest(text, names));
        }
    }
}
