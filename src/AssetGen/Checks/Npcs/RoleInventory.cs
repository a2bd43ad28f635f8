using System.Globalization;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Npcs;

namespace AssetGen.Checks.Npcs;

/// <summary>The slots of a role's hotbar and off hand, and the actions that fill them or throw items.</summary>
internal sealed class RoleInventory(Builder role, RoleSite top)
{
    private const string Hotbar = "HotbarSize";
    private const string OffHand = "OffHandSlots";

    private Dictionary<string, double> Figures => role.Field.Context.Game.RoleFigures;

    private string? Appearance => top.Scope.Resolve(role.Field["Appearance"])?.Value.Text;

    public void CheckItems()
    {
        CheckCount("HotbarItems", Hotbar);
        CheckCount("OffHandItems", OffHand);
        CheckSlot(top.Scope.Resolve(role.Field["DefaultOffHandSlot"]), OffHand, top);
    }

    public void CheckAction(Builder action, RoleSite site)
    {
        if (action.Has("throw"))
        {
            CheckThrow(action, site);
        }
        else if (action.Has("slot") && site.Scope.Resolve(action.Field["Operation"])?.Value.Text is { } operation)
        {
            var slot = action.Field["Slot"];
            var size =
                operation.EndsWith("Hotbar", StringComparison.OrdinalIgnoreCase) ? Hotbar
                : operation.EndsWith("OffHand", StringComparison.OrdinalIgnoreCase) ? OffHand
                : null;
            if (size is not null && slot.Value.Exists)
            {
                CheckSlot(site.Scope.Resolve(slot), size, site);
            }
            else if (size is not null)
            {
                CheckSlot(action.Field["Operation"], 0, size, site);
            }
        }
    }

    /// <summary>The speed that the server asks for grows with the height of the eyes.</summary>
    private void CheckThrow(Builder action, RoleSite site)
    {
        var (given, range) = (action.Field["ThrowSpeed"], action.Field.Value.Get("Distance"));
        var speed = given.Value.Exists ? given.Value.Number : Figures["ThrowSpeed"];
        var distance = (range.Exists ? range.Items.LastOrDefault().Number : Figures["Distance"]) ?? 0;
        var height = FindEyeHeight();
        var rise = height ?? 0;
        var least = Math.Sqrt(Figures["Gravity"] * (double.Hypot(rise, distance) + rise));
        if (speed < least)
        {
            var enough = Math.Ceiling(least * 100) / 100;
            site.Report(
                given.Value.Exists ? given : action.Place,
                Codes.Contradiction,
                Text($"a 'ThrowSpeed' of {speed} is too low for a 'Distance' of {distance}"),
                height is null
                    ? Text($"Give it more than {least:0.##}. A tall creature needs more still.")
                    : Text(
                        $"Give it at least {enough}, since the eyes of the model '{Appearance}' are up to {height:0.##} blocks high."
                    )
            );
        }
    }

    /// <summary>The server validates a role with its model at the largest scale. Null where the model cannot be read.</summary>
    private double? FindEyeHeight()
    {
        var assets = role.Field.Context.Assets;
        if (Appearance is null || assets.Find(AssetType.Model, Appearance) is not { } asset)
        {
            return null;
        }

        var model = assets.Resolve(asset);
        var scale = model["MaxScale"].IsAbsent ? Figures["MaxScale"] : model["MaxScale"].Value.Number;
        return model["EyeHeight"].Value.Number * scale;
    }

    private void CheckCount(string key, string sizeKey)
    {
        if (
            top.Scope.Resolve(role.Field[key]) is { } items
            && items.Value.Items.Count() is var count
            && count > SizeOf(sizeKey)
        )
        {
            top.Report(
                items,
                Codes.Contradiction,
                Text(
                    $"'{key}' has {count} {(count == 1 ? "entry" : "entries")}, and the role's '{sizeKey}' is {SizeOf(sizeKey)}"
                ),
                $"Remove entries, or raise '{sizeKey}' in '{top.File.Asset.Id}'."
            );
        }
    }

    private void CheckSlot(Field? slot, string sizeKey, RoleSite site)
    {
        if (slot is { Value.Number: { } number } place)
        {
            CheckSlot(place, number, sizeKey, site);
        }
    }

    private void CheckSlot(in Field place, double slot, string sizeKey, RoleSite site)
    {
        if (slot >= SizeOf(sizeKey) || slot < (sizeKey == OffHand ? -1 : 0))
        {
            site.Report(
                place,
                Codes.Contradiction,
                Text($"the role has no slot {slot}, since its '{sizeKey}' is {SizeOf(sizeKey)}"),
                $"Slots count from 0. Use another, or raise '{sizeKey}' in '{top.File.Asset.Id}'."
            );
        }
    }

    /// <summary>Null where it is not known.</summary>
    private double? SizeOf(string key) =>
        role.Field.Value.Get(key).Exists ? top.Scope.Resolve(role.Field[key])?.Value.Number : Figures[key];

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
