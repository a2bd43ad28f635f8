using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Game;
using static AssetGen.Importing.OwnValues;

namespace AssetGen.Importing;

/// <summary>Says with a definition's own keys what a trial has left under <c>set</c>.</summary>
internal sealed class OwnKeys
{
    private const string Set = "set";
    private const string Block = AssetType.Block;

    private readonly JsonObject options;
    private readonly JsonElement original;

    private OwnKeys(ShortForm form) => (options, original) = (form.Options.DeepClone().AsObject(), form.Json);

    /// <summary>A copy of an item's form, with each value that one of its keys can say moved there.</summary>
    public static ShortForm Promote(ShortForm form)
    {
        var keys = new OwnKeys(form);
        keys.MoveOfAnyItem();
        if (form.Kind == "items")
        {
            keys.MoveOfPlainItem();
        }
        else
        {
            keys.MoveOfBlock(form.Kind);
        }

        return form with
        {
            Options = keys.options,
        };
    }

    /// <summary>Removes a value, and then each map around it that this leaves empty.</summary>
    private static void Remove(JsonObject map, string[] path)
    {
        if (path.Length > 1 && map[path[0]] is JsonObject inner)
        {
            Remove(inner, path[1..]);
            if (inner.Count > 0)
            {
                return;
            }
        }

        map.Remove(path[0]);
    }

    private void MoveOfAnyItem()
    {
        Move(["ItemSoundSetId"], ["sound"], Id);
        Move(["IconProperties"], ["iconProperties"], View);
        Move(["Tags"], ["tags"], Tags);
        Move(["Scale"], ["heldScale"], value => Number(value, least: 0.001));
        Move(["Light"], ["heldLight"], Light);
        Move(["PlayerAnimationsId"], ["animations"], Id);
        Move(["DroppedItemAnimation"], ["droppedAnimation"], AnyText);
        Move(["DropOnDeath"], ["dropOnDeath"], Flag);
        Move(["FuelQuality"], ["fuelQuality"], value => Number(value, least: 0));
        Move(["Set"], ["itemSet"], Id);
        Move(["Variant"], ["hidden"], Flag);
        Move(["TranslationProperties", "Name"], ["literalName"], AnyText);
        Move(["TranslationProperties", "Description"], ["literalDescription"], AnyText);
        foreach (var cause in original.Get("Interactions").Properties)
        {
            Move(["Interactions", cause.Name], ["interactions", cause.Name], Id);
        }
    }

    private void MoveOfPlainItem()
    {
        Move(["MaxDurability"], ["durability"], Whole);
        Move(["DurabilityLossOnHit"], ["durabilityLoss"], value => Number(value, least: 0));
        if (Move(["Armor", "ArmorSlot"], ["armor", "slot"], Choice<ArmorSlot>))
        {
            foreach (var (gameKey, ownKey, convert) in ArmorForm.Parts)
            {
                Move(["Armor", gameKey], ["armor", ownKey], convert);
            }

            var equips = Move(["Interactions"], ["armor", "equips"], ArmorForm.Equips);
            if (!equips && options["parent"] is null && options["bare"] is null)
            {
                options["armor"]!["equips"] = false;
            }
        }
    }

    private void MoveOfBlock(string? kind)
    {
        MovePlaced("Opacity", "opacity", Choice<Opacity>);
        MovePlaced("RequiresAlphaBlending", "alphaBlending", Flag);
        MovePlaced("Material", "solid", value => value.Text is "Solid" or "Empty" ? value.Text == "Solid" : null);
        MovePlaced("VariantRotation", "variantRotation", Id);
        MovePlaced("RandomRotation", "randomRotation", Id);
        MovePlaced("InteractionHint", "hint", AnyText);
        MovePlaced("Flags", "flags", Flags);
        MovePlaced("Group", "group", Id);
        MovePlaced("ParticleColor", "particleColor", Color);
        MovePlaced("BlockParticleSetId", "particleSetId", Id);
        MovePlaced("BlockSoundSetId", "blockSoundSetId", Id);
        MovePlaced("PhysicalMaterialId", "physicalMaterialId", Id);
        MovePlaced("Light", "light", Light);
        MovePlaced("CubeShadingMode", "shading", Id);
        MovePlaced("Supporting", "supports", Faces);
        Move([Block, "Gathering", "Soft"], ["placed", "soft"], way => HasOnly(way) ? true : null);
        Move([Block, "Gathering", "Harvest"], ["placed", "pickable"], way => HasOnly(way) ? true : null);
        if (kind != "foods")
        {
            Move([Block, "Gathering", "Breaking"], ["placed", "gatherType"], way =>
                HasOnly(way, "GatherType") ? Id(way.Get("GatherType")) : null
            );
        }

        void MovePlaced(string gameKey, string ownKey, Func<JsonElement, JsonNode?> convert) =>
            Move([Block, gameKey], ["placed", ownKey], convert);
    }

    /// <summary>A patch may hold only part of a value, and a key says all of it, so the value is read from the file.</summary>
    private bool Move(string[] gamePath, string[] ownPath, Func<JsonElement, JsonNode?> convert)
    {
        if (
            options[Set].At(gamePath) is null
            || convert(gamePath.Aggregate(original, (holder, key) => holder.Get(key))) is not { } value
        )
        {
            return false;
        }

        if (ownPath is [var group, var key])
        {
            if (options[group] is null)
            {
                options.Insert(options.IndexOf(Set), group, new JsonObject());
            }

            options[group]![key] = value;
        }
        else
        {
            options.Insert(options.IndexOf(Set), ownPath[0], value);
        }

        Remove(options, [Set, .. gamePath]);
        return true;
    }
}
