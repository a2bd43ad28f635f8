using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Pages.Html;

namespace AssetGen.Pages.Css;

/// <summary>The custom properties of an element, which <c>var()</c> reads.</summary>
internal sealed class CssVariables(CssVariables? parent, IEnumerable<CssDeclaration> declarations)
{
    private const string Opening = "var(";
    private const int MaxDepth = 32;

    private readonly Dictionary<string, string> written = declarations
        .Where(declaration => declaration.IsCustom)
        .GroupBy(declaration => declaration.Name)
        .ToDictionary(all => all.Key, all => all.Last().Value);

    /// <summary>Null for one that has no value, or is being worked out and so would lead to itself.</summary>
    private readonly Dictionary<string, string?> filled = [];

    private IEnumerable<string> Names => written.Keys.Concat(parent?.Names ?? []);

    /// <summary>Null after a fault is reported.</summary>
    public CssDeclaration? Fill(CssDeclaration declaration, DiagnosticBag diagnostics)
    {
        if (Fill(declaration.Value, 0, out var missing) is { } value)
        {
            return declaration with { Value = value };
        }

        var isDeclared = Names.Contains(missing);
        diagnostics.Report(
            Codes.UnknownPageVariable,
            declaration.Position,
            isDeclared ? $"'{missing}' has no value that can be worked out" : $"there is no variable '{missing}'",
            isDeclared
                ? "Look for a var() in it that is not declared, or that leads back to it."
                : Spelling.DidYouMean(missing, Names) ?? $"Declare it, like :root {{ {missing}: 8px; }}."
        );
        return null;
    }

    private static int EndOf(string text, int from)
    {
        var depth = 1;
        for (; from < text.Length; from++)
        {
            depth += text[from] == '(' ? 1 : 0;
            if (text[from] == ')' && --depth == 0)
            {
                break;
            }
        }

        return from;
    }

    private string? Fill(string text, int depth, out string missing)
    {
        var result = new StringBuilder();
        var from = 0;
        missing = "";
        while (text.IndexOf(Opening, from, StringComparison.OrdinalIgnoreCase) is >= 0 and var start)
        {
            var end = EndOf(text, start + Opening.Length);
            var arguments = text[(start + Opening.Length)..end].Split(',', 2, StringSplitOptions.TrimEntries);
            missing = arguments[0];
            var value =
                depth > MaxDepth
                    ? null
                    : Find(missing, depth)
                        ?? (arguments is [_, var fallback] ? Fill(fallback, depth + 1, out _) : null);
            if (value is null || result.Length + value.Length > PageVariables.MaxSize)
            {
                return null;
            }

            result.Append(text, from, start - from).Append(value);
            from = Math.Min(end + 1, text.Length);
        }

        return result.Append(text.AsSpan(from)).ToString();
    }

    private string? Find(string name, int depth) =>
        !written.TryGetValue(name, out var text) ? parent?.Find(name, depth)
        : filled.TryAdd(name, null) ? filled[name] = Fill(text, depth + 1, out _)
        : filled[name];
}
