using System.Text;
using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Plugin.Commands;

namespace AssetGen.Queries.Diff;

/// <summary>A draft of release notes in Markdown. It tells of what players know by a name, and calls it by that name.</summary>
internal sealed class ReleaseNotes(PackAnalysis before, PackAnalysis after, List<Difference> differences)
{
    private readonly AssetNames oldNames = new(before);
    private readonly AssetNames newNames = new(after);
    private readonly StringBuilder page = new();

    public string Write()
    {
        var manifest = after.Manifest?.Root ?? default;
        var title = $"{manifest.Get("Name").Text ?? "Release notes"} {manifest.Get("Version").Text}";
        page.Append("# ").Append(MarkdownText.Escape(title)).Append('\n');
        var headLength = page.Length;

        var lasting = FindLasting();
        var successors = lasting.Select(pair => pair.New).ToHashSet();
        var added = differences.Where(found => found.Change == Change.Added).Select(found => found.New);
        var removed = differences.Where(found => found.Change == Change.Removed).Select(found => found.Old);
        var (fresh, altered) = SplitOffReplacements(added.OfType<Asset>().Except(successors), after);
        var (gone, restored) = SplitOffReplacements(removed.OfType<Asset>(), before);
        AddSection("New", NamesOf(fresh, newNames));
        AddSection(
            "Renamed",
            lasting.Where(pair => pair.OldName != pair.NewName).Select(pair => $"{pair.OldName} is now {pair.NewName}")
        );
        AddSection(
            "Changed",
            [
                .. DescribeChanges(lasting),
                .. NamesOf(altered, newNames).Select(name => $"{name}: differs from the original"),
                .. NamesOf(restored, oldNames).Select(name => $"{name}: back to the original"),
            ]
        );
        AddSection("Removed", NamesOf(gone, oldNames));
        AddSection("Languages", DescribeLanguages());
        if (page.Length == headLength)
        {
            page.Append(differences is [] ? "\nNothing has changed.\n" : "\nNo item, block or creature has changed.\n");
        }

        return page.ToString();
    }

    /// <summary>Players have an asset of the game or of another mod with or without the pack's version of it.</summary>
    private static (IEnumerable<Asset> Own, IEnumerable<Asset> Replacements) SplitOffReplacements(
        IEnumerable<Asset> assets,
        PackAnalysis pack
    )
    {
        var byReplacing = assets.ToLookup(asset =>
            asset.IsChange || pack.Assets.FindOutside(asset.Type.Name, asset.Id) is not null
        );
        return (byReplacing[false], byReplacing[true]);
    }

    /// <summary>Null for what players do not know as a thing, such as a recipe, a class of ingredients or a kept id.</summary>
    private static string? NameOf(Asset asset, AssetNames names)
    {
        if (
            asset.KeptFor is not null
            || asset.Type.Name == AssetType.ResourceType
            || asset.Root.Get("Type").Text is "Abstract" or "Component"
        )
        {
            return null;
        }

        var isSeen = asset.Type.Name is AssetType.Item or AssetType.Role;
        return names.Of(asset).FirstOrDefault() ?? (isSeen ? asset.Id.Replace('_', ' ') : null);
    }

    private static IEnumerable<string> NamesOf(IEnumerable<Asset> assets, AssetNames names) =>
        assets.Select(asset => NameOf(asset, names)).OfType<string>();

    /// <summary>What both packs have, under one id or under an earlier and a later one.</summary>
    private List<Lasting> FindLasting()
    {
        List<Lasting> lasting = [];
        foreach (var old in before.Assets.All)
        {
            var same = after.Assets.FindOwn(old.Type.Name, old.Id);
            var successor = same?.KeptFor is { } newId ? after.Assets.FindOwn(old.Type.Name, newId) : same;
            if (
                successor is not null
                && NameOf(old, oldNames) is { } oldName
                && NameOf(successor, newNames) is { } newName
            )
            {
                lasting.Add(new(successor, oldName, newName, HasSameId: successor == same));
            }
        }

        return lasting;
    }

    /// <summary>After a rename every file and recipe has a new name too, which would be told as a change.</summary>
    private IEnumerable<string> DescribeChanges(List<Lasting> lasting)
    {
        var words = new ChangeWords(before, after, differences);
        foreach (var pair in lasting.Where(pair => pair.HasSameId))
        {
            if (words.Of(pair.New, pair.NewName) is [_, ..] changes)
            {
                yield return $"{pair.NewName}: {string.Join(", ", changes)}";
            }
        }
    }

    private IEnumerable<string> DescribeLanguages() =>
        differences
            .Select(found => found.Locale)
            .OfType<string>()
            .Where(locale => locale != PackTexts.English)
            .Distinct()
            .Select(locale =>
                !Has(before, locale) ? $"{locale}: new"
                : !Has(after, locale) ? $"{locale}: removed"
                : $"{locale}: updated"
            );

    private static bool Has(PackAnalysis pack, string locale) =>
        pack.Texts.Files.Exists(file => file.Place.Locale == locale);

    private void AddSection(string heading, IEnumerable<string> entries)
    {
        var lines = entries.Distinct().Order(StringComparer.OrdinalIgnoreCase).ToList();
        if (lines is not [])
        {
            page.Append("\n## ").Append(heading).Append("\n\n");
            lines.ForEach(line => page.Append("- ").Append(MarkdownText.Escape(line)).Append('\n'));
        }
    }

    private sealed record Lasting(Asset New, string OldName, string NewName, bool HasSameId);
}
