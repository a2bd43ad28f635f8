using AssetGen.Diagnostics;
using AssetGen.Imaging;

namespace AssetGen.Cli.Reporting;

/// <summary>Colours text with ANSI codes, or leaves it plain.</summary>
internal readonly record struct Paint(bool IsOn)
{
    public string Good(string text) => With("32", text);

    public string Dim(string text) => With("2", text);

    public string Bold(string text) => With("1", text);

    public string As(Severity severity, string text) =>
        With(
            severity switch
            {
                Severity.Error => "1;31",
                Severity.Warning => "1;33",
                _ => "1;36",
            },
            text
        );

    public string Swatch(Rgb color) => With($"48;2;{color.R};{color.G};{color.B}", "    ");

    private string With(string code, string text) => IsOn ? $"\e[{code}m{text}\e[0m" : text;
}
