using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Editing;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Game.Upgrades;

namespace AssetGen.Checks.Upgrades;

/// <summary>What to do about a retired key, form or value in the file that has it: in words, and as a fix where it can be one.</summary>
internal sealed record UpgradeAdvice(string Hint, Fix? Fix = null)
{
    /// <summary>The field holds the retired value, or the value of the retired key.</summary>
    public static UpgradeAdvice For(in Field field, Retirement retired)
    {
        var (json, inherits) = (field.Walk.Json, field.Inherits);
        var path = json.KeysTo(field.Value);
        var place = json.Trace(field.Value, isKey: true);

        // Generated JSON is edited too, though only to find the words of the hint.
        var document = json.IsGenerated
            ? new SourceFile("generated.json", json.Root.GetRawText())
            : place.Position.File;
        var site = new UpgradeSite(new(document), path);
        var upgrade = field
            .Context.Game.UpgradesOf(retired)
            .FirstOrDefault(row => row.Conditions.All(condition => site.Meets(condition, inherits)));
        if (upgrade is null)
        {
            return new(retired.Cure);
        }

        if (site.Apply(upgrade) is not [_, ..] clauses)
        {
            return new(upgrade.Note == "" ? retired.Cure : upgrade.Note);
        }

        var title = Sentence(clauses);
        var older = FindOlderVersion(field.Context, retired);
        var isSafe = upgrade.IsSafe && older is null;
        var caution = older is null ? "" : $"The manifest also admits {older}, which needs the file as it is.";
        return new(
            string.Join(' ', new[] { title + ".", upgrade.Note, caution }.Where(sentence => sentence != "")),
            json.IsGenerated
                ? FindNewWord(upgrade, field, isSafe) ?? EditDefinition(place, path, upgrade)?.AsFix(title, isSafe)
                : site.Editor.AsFix(title, isSafe)
        );
    }

    private static string Sentence(List<string> clauses)
    {
        var joined =
            clauses is [.. var first, var last] && first is not []
                ? $"{string.Join(", ", first)}, and {last}"
                : clauses[0];
        return char.ToUpperInvariant(joined[0]) + joined[1..];
    }

    /// <summary>A pack that is meant for the versions on both sides of an update may keep the old key on purpose.</summary>
    private static Version? FindOlderVersion(CheckContext context, Retirement retired)
    {
        var range = context.Manifest?.Root.Get("ServerVersion").Text;
        if (range is null or "" or "*" || VersionRange.IsDatedBuild(range) || VersionRange.FindFault(range) is not null)
        {
            return null;
        }

        var admitted = GameVersions.AdmittedBy(range);
        return admitted.Contains(context.Game.Version)
            ? admitted.LastOrDefault(known => known < Version.Parse(retired.Since))
            : null;
    }

    /// <summary>A word can be replaced under any key of a definition, and keeps its quotes or their lack.</summary>
    private static Fix? FindNewWord(Upgrade upgrade, in Field field, bool isSafe) =>
        upgrade.Steps is [{ Verb: UpgradeVerb.Set } only] && field.Value.Text is { } old
            ? field.Replacing(old, JsonElement.Parse(only.Argument).Text, isSafe)
            : null;

    /// <summary>Keys are edited only under <c>set</c> and <c>json</c>, where a definition has the game's own.</summary>
    private static DocumentEditor? EditDefinition(Trace place, string[] path, Upgrade upgrade)
    {
        var file = place.Position.File;
        if (!place.IsExact || !TextEdit.IsYaml(file) || file.Context is not null)
        {
            return null;
        }

        var editor = new DocumentEditor(file);
        if (
            editor.Root.PathAt(file.OffsetOf(place.Position)) is not { } written
            || !written.AsSpan().EndsWith(path)
            || !LeadsToGameKeys(written[..^path.Length])
        )
        {
            return null;
        }

        new UpgradeSite(editor, written).Apply(upgrade);
        return editor;
    }

    /// <summary>Under <c>json</c>, a file's path stands before its keys.</summary>
    private static bool LeadsToGameKeys(string[] keys) =>
        Array.ConvertAll(keys, key => key.ToUpperInvariant()) is [.., "SET"] or [.., "JSON", _];
}
