using System.Globalization;

namespace AssetGen.Loading.Binding;

/// <summary>How a text reads as a truth value or a number, in every culture alike.</summary>
internal static class Scalars
{
    public static bool? ToBoolean(string text) => bool.TryParse(text, out var value) ? value : null;

    /// <summary>For a key that can only be a truth value, where <c>no</c> cannot be a name.</summary>
    public static bool? ToSwitch(string text) =>
        text.Trim().ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "ON" => true,
            "FALSE" or "NO" or "OFF" => false,
            _ => null,
        };

    public static double? ToNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    public static string ToText(double number) => number.ToString(CultureInfo.InvariantCulture);
}
