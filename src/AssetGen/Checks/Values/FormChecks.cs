using AssetGen.Analysis;
using AssetGen.Checks.Names;
using AssetGen.Checks.Upgrades;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Values;

/// <summary>Checks the key that says which of several forms an object has.</summary>
internal static class FormChecks
{
    private const int MostFormsListed = 12;

    public static void Check(in Field field, TypedValue typed, NamedShape declared)
    {
        var shape = declared;
        for (var count = 0; shape?.Selector is { } selector && count < ValueTyper.MostSelectors; count++)
        {
            CheckSelector(field, shape, selector);
            shape = new ValueTyper(field.Context.Assets).ChooseForm(typed, shape, selector);
        }
    }

    private static void CheckSelector(in Field field, NamedShape shape, string selector)
    {
        var named = field[selector];
        if (named.Value.Text is { } form)
        {
            CheckForm(named, shape, form);
        }
        else if (named.Value.Exists)
        {
            named.RefuseKind("a string");
        }
        else if (field.Inherits)
        {
            return;
        }
        else if (!shape.Forms.TryGetValue(NamedShape.DefaultForm, out var usual))
        {
            field.Report(Codes.KeyRequired, $"'{field.Key}' needs '{selector}'", Suggest("", shape) ?? "Add the key.");
        }
        else if (!usual.Kinds.Admit(field.Value))
        {
            field.RefuseKind(usual.Kinds.Describe());
        }
    }

    private static void CheckForm(in Field named, NamedShape shape, string form)
    {
        if (!shape.Forms.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(form, out var spelled, out _))
        {
            ReportUnknown(named, shape, form);
        }
        else if (spelled != form)
        {
            named.Report(
                Codes.UnknownChoice,
                $"the game matches '{named.Key}' in its exact case, and '{form}' differs",
                $"Write '{spelled}'.",
                fix: named.Replacing(form, spelled, isSafe: true)
            );
        }
    }

    private static string? Suggest(string form, NamedShape shape) =>
        shape.Forms.Count > MostFormsListed
            ? Spelling.DidYouMean(form, shape.Forms.Keys)
            : Spelling.Suggest(form, [.. shape.Forms.Keys.Where(known => known != NamedShape.DefaultForm)]);

    /// <summary>A plugin can register forms of its own, and so can a game that is newer than our facts.</summary>
    private static void ReportUnknown(in Field named, NamedShape shape, string form)
    {
        var context = named.Context;
        if (context.MayBeExtended && context.Analysis.Code.Holds(form))
        {
            context.Missing.CountUnverified(named, shape.Name, form);
        }
        else if (shape.FindRetired($"{named.Key}={form}") is { } retired)
        {
            // Where the selector itself is gone, the game passes over it. A plugin may have brought the form back.
            var code =
                shape.Forms.ContainsKey(NamedShape.DefaultForm) ? Codes.RetiredKey
                : context.MayBeExtended ? Codes.UnknownChoice
                : Codes.RetiredChoice;
            var (hint, fix) = UpgradeAdvice.For(named, retired);
            named.Report(
                code,
                $"since {retired.Since}, '{named.Key}' cannot be '{form}' in {shape.Name}",
                hint,
                cause: form,
                fix
            );
        }
        else if (shape.History.FindLater($"{named.Key}={form}") is { } later)
        {
            named.Report(
                shape.IsClosed && !context.MayBeExtended ? Codes.NotAChoice : Codes.UnknownChoice,
                $"'{form}' is a {named.Key} of a later version: it comes in {later}, and {context.Game.Version} lacks it",
                $"Use another, or make the pack for {later} or later."
            );
        }
        else if (
            shape.IsClosed
            && !context.MayBeExtended
            && !context.NewerGame.MayHave(named, form, shape.Forms.Keys, shape.Name)
        )
        {
            named.Report(
                Codes.NotAChoice,
                $"'{named.Key}' cannot be '{form}'",
                Suggest(form, shape) ?? "If a plugin adds it, name that among the manifest's dependencies.",
                fix: named.Replacing(form, Spelling.Nearest(form, shape.Forms.Keys), isSafe: false)
            );
        }
        else if (NearMiss.Among(shape.Forms.Keys, form) is { } near)
        {
            named.Report(
                Codes.NearMiss,
                $"the game has no {named.Key} '{form}'",
                $"Did you mean '{near}'?",
                fix: named.Replacing(form, near, isSafe: false)
            );
        }
        else
        {
            context.Missing.CountUnverified(named, shape.Name, form);
        }
    }
}
