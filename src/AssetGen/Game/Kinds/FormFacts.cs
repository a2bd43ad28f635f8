using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Formats;

namespace AssetGen.Game.Kinds;

/// <summary>A form of furniture, such as a bed or a door. <c>game/kinds/forms.tsv</c> explains the columns.</summary>
internal sealed class FormFacts(Fact form, ILookup<string, Fact> behaviours, IEnumerable<Fact> ownHitboxes)
{
    public string Name => form["form"];

    /// <summary>The node that its animations turn, if any.</summary>
    public string? MovingNode => form.Optional("moves");

    public string Placement => form["placement"];

    /// <summary>The id of the game's hitbox for it, if any.</summary>
    public string? Hitbox => form.Optional("hitbox");

    /// <summary>The boxes that a pack must bring for it, each as six figures, by the end of the hitbox's id.</summary>
    public Dictionary<string, double[]> OwnHitboxes =>
        ownHitboxes.ToDictionary(
            row => row["suffix"],
            row => Array.ConvertAll(row.List("box"), figure => double.Parse(figure, CultureInfo.InvariantCulture))
        );

    public int? Seats => OptionalWhole("seats");

    public int? Slots => OptionalWhole("slots");

    public string? Light => form.Optional("light");

    public double? HeldScale => form.Optional("held") is null ? null : form.Number("held");

    public int? Stack => OptionalWhole("stack");

    public string Tab => form["tab"];

    /// <summary>Its tab at the furniture bench.</summary>
    public string Category => form["category"];

    /// <summary>Its tab at the builder's bench; null where it takes more than the one ingredient that this bench holds.</summary>
    public string? CutCategory => form.Optional("cut");

    public int Yield => form.Whole("yield");

    public bool IsBed => form.List("behaviours").Contains("sleep");

    /// <summary>Whether using it already does something, so that it can have no seats or slots.</summary>
    public bool TakesUse => Keys.Any(row => row["key"] == "Interactions.Use");

    private IEnumerable<Fact> Keys => form.List("behaviours").SelectMany(name => behaviours[name]);

    /// <summary>What it is made from in the set of the block <paramref name="blockId"/>.</summary>
    public string[] Ingredients(string blockId) =>
        [$"{form["blocks"]}x {blockId}", .. form["extras"].Split(", ", StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>The keys of a block type that give the block <paramref name="id"/> this form's behaviours.</summary>
    public JsonObject Behaviour(string id, string? hitbox)
    {
        JsonObject type = [];
        foreach (var row in Keys)
        {
            var json = row["value"].Replace("{hitbox}", Escaped(hitbox ?? "")).Replace("{id}", Escaped(id));
            var value = JsonNode.Parse(json);
            foreach (var key in Enumerable.Reverse(row["key"].Split('.')))
            {
                value = new JsonObject { [key] = value };
            }

            type.Absorb(value!.AsObject());
        }

        return type;
    }

    private static string Escaped(string text) => JsonEncodedText.Encode(text).Value;

    private int? OptionalWhole(string column) => form.Optional(column) is null ? null : form.Whole(column);
}

internal static class GameForms
{
    extension(TargetGame game)
    {
        /// <summary>By their names.</summary>
        public IReadOnlyDictionary<string, FormFacts> FurnitureForms => game.Once(Read);
    }

    private static Dictionary<string, FormFacts> Read(TargetGame game)
    {
        var behaviours = game.Table("kinds/behaviours").ToLookup(row => row["behaviour"]);
        var hitboxes = game.Table("kinds/form-hitboxes").ToLookup(row => row["form"]);
        return game.Table("kinds/forms")
            .ToDictionary(form => form["form"], form => new FormFacts(form, behaviours, hitboxes[form["form"]]));
    }
}
