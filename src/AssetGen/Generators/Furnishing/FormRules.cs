using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Kinds;

namespace AssetGen.Generators.Furnishing;

/// <summary>What a form adds to a piece of furniture's own keys, and what it asks of them and of its model.</summary>
internal static class FormRules
{
    /// <summary>Null for furniture that has no form, and after reporting that it cannot have one.</summary>
    public static FormFacts? Find(KindContext context, Furniture furniture)
    {
        if (furniture.Form is not { } name)
        {
            return null;
        }

        if (furniture.ParentId is { } parent)
        {
            context.Diagnostics.Report(
                Codes.KeysAtOdds,
                furniture.PositionOf(nameof(furniture.Form)),
                $"'{furniture.Id}' cannot have both a form and a parent: it behaves as '{parent}' does",
                "Remove 'form' or 'parent'."
            );
            return null;
        }

        return context.Game.FurnitureForms[name.ToString()];
    }

    /// <summary>Fills in the keys that are usual for the form, and drops those that it has no room for.</summary>
    public static Furniture Apply(KindContext context, Furniture furniture, FormFacts form)
    {
        string[] barred =
            !form.TakesUse ? []
            : form.IsBed ? [nameof(furniture.Seats), nameof(furniture.Slots)]
            : [nameof(furniture.Seats), nameof(furniture.Slots), nameof(furniture.SeatsAt)];
        foreach (var key in barred.Where(furniture.Has))
        {
            context.Diagnostics.Report(
                Codes.KeysAtOdds,
                furniture.PositionOf(key),
                $"a {Word(form)} cannot have {(key == nameof(furniture.Slots) ? "slots" : "seats")}: "
                    + "a block does only one thing when a player uses it",
                "Remove this key, or 'form'."
            );
        }

        var usual = new Furniture(furniture.Id)
        {
            Placement = Enum.Parse<Placement>(form.Placement),
            Seats = furniture.SeatsAt is [] ? form.Seats : null,
            Slots = form.Slots,
            Light = form.Light,
        };
        return furniture.Without(barred).Over(usual);
    }

    /// <summary>States under <c>set</c> may name animations of the author's own, which move other nodes.</summary>
    public static void CheckModel(KindContext context, Furniture furniture, FormFacts form, JsonObject type)
    {
        if (
            form.MovingNode is not { } wanted
            || furniture
                .Set.At("BlockType", "State")
                .AllObjects()
                .Exists(map => map.ContainsKey("CustomModelAnimation"))
            || type["CustomModel"].AsText() is not { } path
            || context.Art.FindModel(path) is not { } model
        )
        {
            return;
        }

        List<string> names = [.. model.AllNodes.Select(node => node.Name)];
        if (names.Contains(wanted))
        {
            return;
        }

        context.Diagnostics.Report(
            Codes.NothingToMove,
            furniture.PositionOf(nameof(furniture.Model)),
            $"this {Word(form)} will not be seen to open: '{path}' has no node called '{wanted}'",
            Spelling.Nearest(wanted, names) is { } near
                ? $"Rename its node '{near}' to '{wanted}'."
                : $"In Blockbench, put the parts that move in a group called '{wanted}', with its pivot at the hinge."
        );
    }

    private static string Word(FormFacts form) => form.Name.ToLowerInvariant();
}
