using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Texts;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>The pack's section of the creative library.</summary>
internal static class CategoryGenerator
{
    public static void Generate(GeneratorContext context, PackView pack)
    {
        if (context.Settings.Categories is not { } section)
        {
            return;
        }

        var modId = context.ModId;
        var icons = new MemberIcons(context, pack, context.Game.Parts["tab.icons"], item =>
            item.Get("Categories").Items.Select(tab => tab.Text)
        );
        var tabs = Distinct(section.Children, context);
        var icon = IconOf(section.Icon, modId, tabs, section);
        AddSelectedIcon(context, icons, icon, section);
        var json = Map(
            (
                "Name",
                context.AddText($"ui.{modId}", Phrase.Of(section.Name, new Phrase(Words.ToName(modId))), section.Origin)
            ),
            ("Icon", icon),
            ("Order", section.Order),
            ("Children", ListOrNull(tabs.Select(Describe)))
        );
        context.Add(
            PackFile.Generated(
                $"{AssetFolders.Categories}{modId}.json",
                json.ApplySet(section.Set).ToBytes(),
                section.Origin
            )
        );

        JsonObject Describe(Tab tab) =>
            Map(
                ("Id", tab.Id),
                (
                    "Name",
                    context.AddText(
                        $"ui.{modId}.{tab.Id}",
                        Phrase.Of(tab.Name, new Phrase(Words.ToName(tab.Id))),
                        tab.Origin
                    )
                ),
                ("Icon", IconOf(tab.Icon, tab.Id, [tab], tab))
            );

        // A tab with no member to take an icon from gets one of the game's.
        string IconOf(string? given, string name, IEnumerable<Tab> members, Options owner) =>
            given is not null
                ? icons.Named(given)
                : icons.Find(name, members.Select(tab => $"{modId}.{tab.Id}"), owner.Origin)
                    ?? icons.Named(context.Game.Parts["tab.icon"]);
    }

    /// <summary>Each section of the game has a second picture, which no file names: its icon's name and "Active".</summary>
    private static void AddSelectedIcon(GeneratorContext context, MemberIcons icons, string icon, Categories section)
    {
        var selected = $"{AssetFolders.Common}{Path.ChangeExtension(icon, null)}Active.png";
        if (icons.FindFile(AssetFolders.Common + icon) is { } own && icons.FindFile(selected) is null)
        {
            context.Add(own.CopyTo(selected, section.Origin));
        }
    }

    private static List<Tab> Distinct(IEnumerable<Tab> tabs, GeneratorContext context)
    {
        OrderedDictionary<string, Tab> byId = new(StringComparer.OrdinalIgnoreCase);
        foreach (var tab in tabs)
        {
            if (tab.Id.Length > 0 && !byId.TryAdd(tab.Id, tab))
            {
                context.Diagnostics.ReportTwice($"the tab '{tab.Id}'", byId[tab.Id].Position, tab.Position);
            }
        }

        return [.. byId.Values];
    }
}
