using AssetGen.Diagnostics;
using AssetGen.Formats;
using static System.FormattableString;

namespace AssetGen.Checks.Rules;

internal sealed class NumberRule : Rule
{
    public bool IsWhole { get; init; }

    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>A bound that is itself too low.</summary>
    public double Above { get; init; } = double.NegativeInfinity;

    protected override void CheckValue(Field field)
    {
        if (field.Value.Number is not { } number)
        {
            if (IsWhole || field.Value.Text is not ("NaN" or "Infinity" or "-Infinity"))
            {
                field.RefuseKind(IsWhole ? "a whole number" : "a number");
            }
        }
        else if (IsWhole && !field.Value.TryGetInt64(out _))
        {
            // The game parses the digits as they stand, so even 5.0 fails.
            field.RefuseKind("a whole number, with no decimal point");
        }
        else if (number < Min || number > Max || number <= Above)
        {
            field.Refuse(Codes.OutOfRange, $"'{field.Key}' is {field.Value}, but must be {DescribeRange()}");
        }
    }

    private string DescribeRange() =>
        (double.IsFinite(Min), double.IsFinite(Above), double.IsFinite(Max)) switch
        {
            (true, _, true) => Invariant($"from {Min} to {Max}"),
            (_, true, true) => Invariant($"more than {Above} and at most {Max}"),
            (true, _, _) => Invariant($"at least {Min}"),
            (_, true, _) => Invariant($"more than {Above}"),
            _ => Invariant($"at most {Max}"),
        };
}
