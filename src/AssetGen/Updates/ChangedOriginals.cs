using System.Text.Json;
using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Storage;

namespace AssetGen.Updates;

/// <summary>Reports each file that a pack replaces, changes or has taken, and that an update has changed or removed.</summary>
internal sealed class ChangedOriginals(PackAnalysis pack, GameCopy earlier, GameCopy later, DiagnosticBag diagnostics)
{
    private const int MostKeysNamed = 6;

    public void Report()
    {
        foreach (var asset in pack.Assets.All)
        {
            Compare(asset.Type.Name, asset.Id, asset.Position, asset.IsChange ? "changes" : "replaces");
        }

        foreach (
            var file in pack.Files.Where(file => file.Path.StartsWith(AssetFolders.Common, StringComparison.Ordinal))
        )
        {
            Compare(NameTypes.File, file.Path, file.Position, "replaces");
        }

        foreach (
            var path in pack.Surroundings.Neighbours.Where(files => files.IsTaken).SelectMany(files => files.Paths)
        )
        {
            var place = SourcePosition.Of($"{ProjectFolder.TakenFolder}/{path}");
            if (pack.Game.AssetTypes.Of(path) is { } type)
            {
                Compare(type.Name, Path.GetFileNameWithoutExtension(path), place, "has taken");
            }
            else
            {
                Compare(NameTypes.File, path, place, "has taken");
            }
        }
    }

    private static string HintFor(string relation) =>
        relation switch
        {
            "has taken" => "Run 'assetgen game take' with the new game, and look at what changes in the pack.",
            "changes" => "The game's changes reach it, except under the keys that it sets. See that those still fit.",
            _ => "The pack's file hides the game's change. Bring that over, or keep the file as it is on purpose.",
        };

    private static List<string> DifferingKeys(JsonElement before, JsonElement after) =>
        [
            .. before
                .Properties.Concat(after.Properties)
                .Select(entry => entry.Name)
                .Distinct()
                .Where(key => key is not ['$', ..] && !AreEqual(before.Get(key), after.Get(key))),
        ];

    private static bool AreEqual(JsonElement left, JsonElement right) =>
        left.ValueKind == right.ValueKind
        && (left.ValueKind == JsonValueKind.Undefined || JsonElement.DeepEquals(left, right));

    private void Compare(string type, string name, SourcePosition place, string relation)
    {
        if (earlier.PathOf(type, name) is not { } oldPath)
        {
            return;
        }

        var subject = $"the pack {relation} the game's {(type == NameTypes.File ? "file" : type)} '{name}'";
        if (later.PathOf(type, name) is not { } newPath)
        {
            diagnostics.Report(
                Codes.OriginalChanged,
                place,
                $"{subject}, which the game has removed",
                "Remove it from the pack, or keep it as the pack's own.",
                cause: "removed"
            );
        }
        else if (DescribeChange(oldPath, newPath) is { } change)
        {
            diagnostics.Report(
                Codes.OriginalChanged,
                place,
                $"{subject}, which the game has changed{change}",
                HintFor(relation),
                cause: relation
            );
        }
    }

    /// <summary>Null where the file is the same, or that cannot be told. JSON that was only written anew is the same.</summary>
    private string? DescribeChange(string oldPath, string newPath)
    {
        if (
            earlier.Files.ChecksumOf(oldPath) is not { } before
            || later.Files.ChecksumOf(newPath) is not { } after
            || before == after
        )
        {
            return null;
        }

        if (
            earlier.Files.ReadJson(oldPath, isLenient: true) is not { } oldJson
            || later.Files.ReadJson(newPath, isLenient: true) is not { } newJson
        )
        {
            return "";
        }

        var keys = DifferingKeys(oldJson.Root, newJson.Root);
        return keys is []
            ? null
            : $" under {string.Join(", ", keys.Take(MostKeysNamed))}{(keys.Count > MostKeysNamed ? " and more" : "")}";
    }
}
