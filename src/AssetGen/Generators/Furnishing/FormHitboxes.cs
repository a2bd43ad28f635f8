using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;

namespace AssetGen.Generators.Furnishing;

/// <summary>The hitboxes that all pieces of a form share, however many colours a palette has.</summary>
internal static class FormHitboxes
{
    /// <summary>The id of a hitbox that holds whatever the model is; null for a form whose hitbox follows its model.</summary>
    public static string? Fixed(KindContext context, FormFacts form, SourcePosition position)
    {
        var closed = form.Hitbox;
        foreach (var (suffix, box) in form.OwnHitboxes)
        {
            List<Box> boxes = [new(new(box[0], box[1], box[2]), new(box[3], box[4], box[5]))];
            var id = HitboxGenerator.AddOwn(context, NameOf(form) + suffix, boxes, position);
            if (suffix == "")
            {
                closed = id;
            }
        }

        return closed;
    }

    /// <summary>The id of a hitbox that follows the built-in model at <paramref name="path"/>.</summary>
    public static string? Fitted(KindContext context, FormFacts form, string path, SourcePosition position) =>
        context.Art.ReadModel(path, position) is { } model
            ? HitboxGenerator.AddOwn(context, NameOf(form), new PlacedModel(model, 1).FitBoxes(), position)
            : null;

    private static string NameOf(FormFacts form) => $"Form_{form.Name}";
}
