using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Imaging;

namespace AssetGen.Cli.Commands;

internal static class ColorsCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> colors = new("HEX")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "Colours like C21833; a shell needs quotes around one with a #",
        };
        Command command = new("colors", "Show the light, interact and sparks colours that follow from a colour")
        {
            colors,
        };
        command.SetAction(call =>
        {
            var parsed = call.GetRequiredValue(colors).Select(Parse).ToList();
            var paint = terminal.OutputPaint;
            if (paint.IsOn)
            {
                terminal.Output.WriteLine(paint.Dim("color         light         interact      sparks"));
            }

            foreach (var color in parsed.Select(color => color.ToString()))
            {
                var (light, interact, sparks) = EffectColors.From(color);
                string[] row = [color, light, interact, sparks];
                terminal.Output.WriteLine(
                    paint.IsOn
                        ? string.Join("  ", row.Select(hex => $"{paint.Swatch(Rgb.Parse(hex))} {hex}"))
                        : string.Join('\t', row)
                );
            }
        });
        return command;
    }

    private static Rgb Parse(string text) =>
        Rgb.TryParse(text.StartsWith('#') ? text : "#" + text, out var color)
            ? color
            : throw new WrongCallException(
                $"'{text}' is not a colour. Write three or six hexadecimal digits, like C21833."
            );
}
