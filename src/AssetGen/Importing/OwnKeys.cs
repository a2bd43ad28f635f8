using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Items;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;
using static AssetGen.Importing.OwnValues;

namespace AssetGen.Importing;

/// <summary>
/// Says with a definition's own keys what a trial has left under <c>set</c>. Most keys name their place in the game's
/// file, and <see cref="DirectKeyReader"/> finds those. The few here do more than write one value.
/// </summary>
internal sealed class OwnKeys
{
    private const string Set = "set";
    private const string Placed = "placed";
    private const string Recipe = "Recipe";
    private const string Block = AssetType.Block;

    private readonly JsonObject options;
    private readonly JsonObject patch;
    private readonly JsonElement original;

    private OwnKeys(ShortForm form)
    {
        (options, original) = (form.Options.DeepClone().AsObject(), form.Json);
        patch = options[Set] as JsonObject ?? [];
        options.Remove(Set);
    }

    /// <summary>A copy of an item's form, with each value that one of its keys can say moved there.</summary>
    public static ShortForm Promote(ShortForm form)
    {
        var keys = new OwnKeys(form);
        keys.MoveAll(form);
        if (keys.patch.Count > 0)
        {
            keys.options[Set] = keys.patch;
        }

        return form with
        {
            Options = keys.options,
        };
    }

    private void MoveAll(ShortForm form)
    {
        Move(["ItemSoundSetId"], "sound", Id);
        Move(["IconProperties"], "iconProperties", View);
        Move(["TranslationProperties", "Name"], "literalName", AnyText);
        Move(["TranslationProperties", "Description"], "literalDescription", AnyText);
        MoveRecipe(form.Key);
        var isItem = form.Kind == "items";
        var equips = false;
        if (isItem)
        {
            Move(["MaxDurability"], "durability", Whole);
            equips = TakesEquipping();
        }

        var gathering = form.Kind is "blocks" or "furniture" ? TakePlainGathering() : null;
        var states = original.Get(Block).Get("State").Get("Definitions").Properties.Select(state => state.Name);
        var reader = new DirectKeyReader(new GameForms(form.Key, [.. states]));
        var record = RecordKeys.Of(isItem ? typeof(Item) : typeof(Block));
        options.Absorb(reader.Move(record, original.ToNode()!.AsObject(), patch)).Absorb(Map((Placed, gathering)));
        var equipsUnasked = (options["parent"] ?? options["bare"]) is null;
        if (options["armor"] is JsonObject armor && equips != equipsUnasked)
        {
            armor["equips"] = equips;
        }
    }

    private bool TakesEquipping() =>
        Choice<ArmorSlot>(original.Get("Armor").Get("ArmorSlot")) is not null
        && JsonNode.DeepEquals(original.Get("Interactions").ToNode(), WornArmor.Equipping())
        && patch.Remove("Interactions");

    /// <summary>The three short keys start from a parent's gathering, so a child has <c>gathering</c> instead.</summary>
    private JsonObject? TakePlainGathering()
    {
        var gathering = original.Get(Block).Get(ParentTies.Gathering);
        var breaking = gathering.Get("Breaking");
        var said = Map(
            ("gatherType", HasOnly(breaking, "GatherType") ? Id(breaking.Get("GatherType")) : null),
            ("soft", HasOnly(gathering.Get("Soft")) ? true : null),
            ("pickable", HasOnly(gathering.Get("Harvest")) ? true : null)
        );
        if (
            options["parent"] is not null
            || patch.At(Block, ParentTies.Gathering) is not JsonObject ways
            || ways.Any(way => way.Value is null)
            || said.Count == 0
            || said.Count != gathering.Properties.Count()
        )
        {
            return null;
        }

        DirectKeyReader.Remove(patch, Block, ParentTies.Gathering);
        return said;
    }

    private void MoveRecipe(string id)
    {
        if (patch[Recipe] is not JsonObject lacking)
        {
            return;
        }

        var recipe = original.Get(Recipe);
        if (
            lacking.All(entry => entry.Key == "Output")
            && options["recipe"] is JsonObject usual
            && RecipeForm.OutputOf(recipe, id) is { } output
        )
        {
            usual["output"] = output;
            patch.Remove(Recipe);
        }
        else if (RecipeForm.Bare(recipe) is { } bare)
        {
            options["recipe"] = bare;
            patch.Remove(Recipe);
        }
    }

    /// <summary>A patch may hold only part of a value, and a key says all of it, so the value is read from the file.</summary>
    private void Move(string[] gamePath, string ownKey, Func<JsonElement, JsonNode?> convert)
    {
        if (
            patch.At(gamePath) is not null
            && convert(gamePath.Aggregate(original, (holder, key) => holder.Get(key))) is { } value
        )
        {
            options[ownKey] = value;
            DirectKeyReader.Remove(patch, gamePath);
        }
    }
}
