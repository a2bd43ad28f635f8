using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;

namespace AssetGen.Loading.Tables;

/// <summary>
/// Splits a cell that holds a list of numbers. A comma between two digits may part two numbers or lie inside one, so
/// both readings are held to what the key takes.
/// </summary>
/// <param name="cell">The cell.</param>
/// <param name="areWhole">The key takes whole numbers only.</param>
/// <param name="rules">The bounds of each number.</param>
/// <param name="key">Null for a parameter of an author's own kind, which takes any count of numbers.</param>
internal sealed class NumberListCell(CellNode cell, bool areWhole, KeyAttribute rules, Key? key)
{
    public string[] Split(DiagnosticBag diagnostics)
    {
        var (apart, joined) = (SplitAt(","), SplitAt(", "));
        if (apart.Length == joined.Length)
        {
            return apart;
        }

        // A file with semicolons comes from a country where a comma marks decimals, and never thousands.
        var hasDecimalCommas = cell.Separator == ';';
        var asApart = Fits(apart) && !Array.Exists(apart, HasLeadingZero);
        var asJoined = Fits(Array.ConvertAll(joined, WithoutComma)) && !(areWhole && hasDecimalCommas);
        if (asApart != asJoined)
        {
            return asApart ? apart : joined;
        }

        var isJoined = !areWhole && cell.Separator != ',';
        if (asApart && !hasDecimalCommas)
        {
            var (one, several) = (string.Join(", ", joined.Select(WithoutComma)), string.Join(", ", apart));
            diagnostics.Report(
                Codes.DoubtfulComma,
                cell.Position,
                $"'{cell.Text}' could be [{one}] or [{several}], and is read as [{(isJoined ? one : several)}]",
                $"Write {one} if the comma is part of a number, or {several} with the space if it parts two."
            );
        }

        return isJoined ? joined : apart;
    }

    private static bool HasLeadingZero(string number) => number is ['0', >= '0' and <= '9', ..];

    private string[] SplitAt(string comma) =>
        cell.Text.Split([comma, ";", "\n"], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>In a whole number, a comma can only stand before the thousands.</summary>
    private string WithoutComma(string number) =>
        !areWhole ? number.Replace(',', '.')
        : number.TrimStart('-').Split(',') is [{ Length: >= 1 and <= 3 } and not "0", { Length: 3 }]
            ? number.Replace(",", "")
        : number;

    private bool Fits(string[] texts)
    {
        var numbers = Array.ConvertAll(texts, text => Scalars.ToNumber(text) ?? double.NaN);
        return Array.TrueForAll(numbers, number => number >= rules.Min && number <= rules.Max)
            && (key is null || FigureChecks.Fits(key, numbers));
    }
}
