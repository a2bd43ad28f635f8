using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Queries.Keys;

namespace AssetGen.Editing.Json;

/// <summary>Says in Markdown what one of the game's keys takes, and which versions have it.</summary>
internal static class KeyDescriptions
{
    /// <summary>With fewer, the words for the type list them already.</summary>
    private const int FewestListedChoices = 9;

    public static IEnumerable<string> FormsOf(NamedShape shape) =>
        shape.Forms.Keys.Where(form => form != NamedShape.DefaultForm).Order(StringComparer.Ordinal);

    public static string Of(NamedShape shape, ShapeKey key, TargetGame game)
    {
        var choices = new KeyPlace(key.Name, key.Type)
            .Leaves.OfType<ChoiceType>()
            .SelectMany(choice => choice.Words)
            .ToList();
        return Markdown.Paragraphs(
            TitleOf(shape, key.Name),
            game.OwnSchemas?.DescriptionOf(shape.Name, key.Name) is { } description ? Markdown.Text(description) : null,
            $"Takes {Markdown.Text(TypeWords.Of(key.Type))}."
                + (key.Traits.Has(Traits.Required) ? " It is required." : "")
                + (key.Traits.Has(Traits.Inherited) ? " A child that leaves it out has its parent's value." : ""),
            choices.Count < FewestListedChoices ? null : $"Choices: {Markdown.Text(string.Join(", ", choices))}",
            VersionsOf(shape, key.Name)
        );
    }

    public static string OfSelector(NamedShape shape) =>
        Markdown.Paragraphs(
            TitleOf(shape, shape.Selector ?? ""),
            "Chooses the form of this object, and so its other keys.",
            $"Forms: {Markdown.Text(string.Join(", ", FormsOf(shape)))}"
        );

    /// <summary>Null for a form that no version is known to have.</summary>
    public static string? OfForm(NamedShape shape, string form) =>
        shape.Forms.ContainsKey(form) && form != NamedShape.DefaultForm
            ? Markdown.Paragraphs(TitleOf(shape, form), VersionsOf(shape, $"{shape.Selector}={form}"))
            : OfAbsent(shape, $"{shape.Selector}={form}");

    /// <summary>For a key or a form that the target lacks. Null unless another version has it.</summary>
    public static string? OfAbsent(NamedShape shape, string name) =>
        shape.FindRetired(name) is { } retired
            ? Markdown.Paragraphs(
                TitleOf(shape, name),
                Markdown.Text($"It is gone since {retired.Since}. {retired.Cure}")
            )
        : shape.History.FindLater(name) is { } later
            ? Markdown.Paragraphs(TitleOf(shape, name), $"It comes in {later}.")
        : null;

    private static string TitleOf(NamedShape shape, string name) =>
        $"{Markdown.Code(name)} in {Markdown.Text(shape.Name)}";

    /// <summary>Null where only the user's own schemas have it.</summary>
    private static string? VersionsOf(NamedShape shape, string keyOrForm)
    {
        var periods = shape.History.PeriodsOf(keyOrForm);
        var versions = GameVersions
            .All.Where(version =>
                periods.Exists(period => version >= period.Since && version <= (period.Until ?? version))
            )
            .ToList();
        return versions is [] ? null : $"Versions: {string.Join(", ", versions)}";
    }
}
