using System.Globalization;
using System.Reflection;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;

namespace AssetGen.Loading.Binding;

/// <summary>Holds each list of numbers, at any depth, to its <see cref="FiguresAttribute"/>.</summary>
internal static class FigureChecks
{
    public static void Check(Options options, DiagnosticBag diagnostics)
    {
        foreach (var key in options.Given)
        {
            switch (key.Value)
            {
                case Options inner:
                    Check(inner, diagnostics);
                    break;
                case Options[] many:
                    foreach (var inner in many)
                    {
                        Check(inner, diagnostics);
                    }

                    break;
                case Array list and not string[]:
                    Check(options, key, list, diagnostics);
                    break;
            }
        }
    }

    /// <summary>A key without the attribute takes a pair, as a creature's hours and an icon's translation do.</summary>
    public static bool Fits(Key key, double[] numbers) =>
        FiguresOf(key) is { } figures ? Expectation(figures.List, numbers) is null : numbers.Length == 2;

    private static FiguresAttribute? FiguresOf(Key key) => key.Property.GetCustomAttribute<FiguresAttribute>();

    private static void Check(Options owner, GivenKey given, Array list, DiagnosticBag diagnostics)
    {
        if (
            RecordKeys.Of(owner.GetType()).Find(given.Name) is { } key
            && FiguresOf(key) is { } figures
            && !LostValues(given.Source?.Value, list)
            && Expectation(figures.List, list) is { } expected
        )
        {
            diagnostics.Report(
                Codes.BadValue,
                owner.PositionOf(given.Name),
                $"'{given.Source?.Key ?? key.Name}' takes {expected}",
                key.Value.Element?.Sort == ValueSort.List
                    ? "Give each point three numbers in square brackets, and put brackets around all the points."
                    : CureFor(figures.List, list)
            );
        }
    }

    private static string CureFor(FigureList sort, Array list) =>
        sort switch
        {
            FigureList.Range when list.Length == 2 => "Swap the two numbers.",
            FigureList.Spread => "Write the numbers in square brackets with a comma between them, like [-2, 1].",
            FigureList.Range => "Write the numbers in square brackets with a comma between them, like [2, 5].",
            _ => "Write the numbers in square brackets with commas between them, like [1, 2, 1].",
        };

    /// <summary>A faulty number has been reported and left out, so the count says nothing more.</summary>
    private static bool LostValues(Node? written, Array list) =>
        written is ListNode { Items: var items }
        && (
            items.Count != list.Length
            || list.OfType<Array>().Zip(items).Any(pair => LostValues(pair.Second, pair.First))
        );

    /// <summary>Null where the list is as expected.</summary>
    private static string? Expectation(FigureList sort, Array list)
    {
        var arePoints = list.OfType<Array>().All(point => point.Length == 3);
        return sort switch
        {
            FigureList.Range when Numbers(list) is not ([_] or [_, _]) => "one number, or two as [least, most]",
            FigureList.Range when Numbers(list) is [var least, var most] && least > most =>
                "the lesser number first, as [least, most]",
            FigureList.Spread when Numbers(list) is not ([>= 0] or [<= 0, >= 0]) =>
                "one number of 0 or more, or two on either side of 0, like [-2, 1]",
            FigureList.Size when list.Length is not (1 or 3) => "one number, or three as [x, y, z]",
            FigureList.Point when list.Length != 3 => "three numbers, as [x, y, z]",
            FigureList.Points when !arePoints => "a list of points, like [[0, 64, 0], [8, 64, 8]]",
            FigureList.Corners when !arePoints || list.Length != 2 => "two corners, like [[0, 0, 0], [64, 320, 64]]",
            _ => null,
        };
    }

    private static double[] Numbers(Array list) =>
        [.. list.Cast<object>().Select(number => Convert.ToDouble(number, CultureInfo.InvariantCulture))];
}
