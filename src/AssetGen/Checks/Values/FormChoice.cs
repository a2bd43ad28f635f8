using AssetGen.Checks.Names;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Checks.Values;

/// <summary>Finds the form of an object in which one key says which of several it has.</summary>
internal static class FormChoice
{
    private const int MostFormsListed = 12;

    /// <summary>The keys that the object may have. Null where nothing can be said of them.</summary>
    public static NamedShape? Of(in Field field, NamedShape shape, string selector)
    {
        var named = field[selector];
        if (named.Value.Text is { } form)
        {
            if (!shape.Forms.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(form, out var spelled, out _))
            {
                return OfUnknown(named, shape, form);
            }

            if (spelled != form)
            {
                named.Report(
                    Codes.UnknownChoice,
                    $"the game matches '{selector}' in its exact case, and '{form}' differs",
                    $"Write '{spelled}'."
                );
            }

            return shape.FormOf(form) ?? shape.OfForeignForm;
        }

        if (named.Value.Exists)
        {
            named.RefuseKind("a string");
            return null;
        }

        if (field.Inherits)
        {
            return InheritedForm(field, shape, selector) is { } inherited
                ? shape.FormOf(inherited) ?? shape.OfForeignForm
                : shape.OfUnseenForm;
        }

        if (!shape.Forms.TryGetValue(NamedShape.DefaultForm, out var usual))
        {
            field.Report(Codes.KeyRequired, $"'{field.Key}' needs '{selector}'", Suggest("", shape) ?? "Add the key.");
        }
        else if (!usual.Kinds.Admit(field.Value))
        {
            field.RefuseKind(usual.Kinds.Describe());
        }

        return shape.FormOf(NamedShape.DefaultForm);
    }

    private static string? InheritedForm(in Field field, NamedShape shape, string selector) =>
        field.Value.Get(AssetCatalogue.ParentKey).Text is { } id
        && field.Context.Assets.Find(shape.Name, id) is { } parent
            ? field.Context.Assets.Resolve(parent)[selector].Value.Text
            : null;

    private static string? Suggest(string form, NamedShape shape) =>
        shape.Forms.Count > MostFormsListed
            ? Spelling.DidYouMean(form, shape.Forms.Keys)
            : Spelling.Suggest(form, [.. shape.Forms.Keys.Where(known => known != NamedShape.DefaultForm)]);

    /// <summary>A plugin can register forms of its own, and so can a game that is newer than our facts.</summary>
    private static NamedShape? OfUnknown(in Field named, NamedShape shape, string form)
    {
        var context = named.Context;
        if (shape.FindRetired($"{named.Key}={form}") is { } retired)
        {
            // Where the selector itself is gone, the game passes over it.
            var code = shape.Forms.ContainsKey(NamedShape.DefaultForm) ? Codes.RetiredKey : Codes.RetiredChoice;
            named.Report(code, $"since {retired.Since}, '{named.Key}' cannot be '{form}'", retired.Cure);
        }
        else if (shape.History.FindLater($"{named.Key}={form}") is { } later)
        {
            named.Report(
                shape.IsClosed && !context.MayBeExtended ? Codes.NotAChoice : Codes.UnknownChoice,
                $"'{form}' is a {named.Key} of a later version: it comes in {later}, and {context.Game.Version} lacks it",
                $"Use another, or make the pack for {later} or later."
            );
        }
        else if (shape.IsClosed && !context.MayBeExtended)
        {
            named.Report(
                Codes.NotAChoice,
                $"'{named.Key}' cannot be '{form}'",
                Suggest(form, shape) ?? "If a plugin adds it, name that among the manifest's dependencies."
            );
        }
        else if (NearMiss.Among(shape.Forms.Keys, form) is { } near)
        {
            named.Report(Codes.NearMiss, $"the game has no {named.Key} '{form}'", $"Did you mean '{near}'?");
        }
        else
        {
            context.References.CountUnverified(shape.Name, form);
        }

        return shape.OfForeignForm;
    }
}
