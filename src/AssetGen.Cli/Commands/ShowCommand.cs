using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Operations;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Cli.Commands;

internal static class ShowCommand
{
    /// <summary>A longer line does not push the sources of all the others to the right.</summary>
    private const int WidestAligned = 64;

    public static Command Create(Terminal terminal)
    {
        Argument<string> id = new("ID")
        {
            Description = "An asset of the pack, the game or another mod",
            Validators = { ProjectArgument.RefuseOptions },
        };
        ProjectArgument subject = new("A project, or a pack as a folder, zip or jar");
        Option<string?> type = new("--type")
        {
            HelpName = "TYPE",
            Description = "Only the asset of this type, such as Item",
        };
        Command command = new("show", "Print an asset with its parents applied, and where each value comes from")
        {
            id,
            subject,
            type,
        };
        var checking = new CheckingOptions(command);
        command.SetAction(call =>
        {
            var isLoose =
                call.GetValue(subject) is null
                && !File.Exists(terminal.FullPath(Pack.ManifestPath))
                && ProjectFolder.Locate(null, terminal.WorkingFolder) is null;
            var root = isLoose ? null : subject.LocateProjectOrPack(call, terminal);
            var snapshot = checking.WorkspaceOf(root, call, terminal).Open();
            if (snapshot.CopyFindings() is { HasErrors: true } diagnostics)
            {
                return checking
                    .ReporterOf(call, terminal, root ?? terminal.WorkingFolder)
                    .Finish(new BuildResult(diagnostics), () => "");
            }

            var views = Find(snapshot.Analysis.Assets, call.GetRequiredValue(id), call.GetValue(type));
            terminal.WriteDocument(
                checking.AsksForJson(call) ? AsJson(views) : string.Join('\n', views.Select(AsText))
            );
            foreach (var unseen in views.Select(view => view.Unseen).OfType<string>())
            {
                terminal.Error.WriteLine(
                    $"The values of '{TextFinding.Printable(unseen)}' are missing: AssetGen does not have its file. Give --game with the game's Assets.zip."
                );
            }

            return ExitCodes.Fine;
        });
        return command;
    }

    private static List<AssetView> Find(AssetCatalogue assets, string id, string? type)
    {
        var all = assets
            .Everything.Where(asset => type is null || asset.Type.Name.Equals(type, StringComparison.OrdinalIgnoreCase))
            .ToList();
        var named = all.Where(asset => asset.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
            .DistinctBy(asset => asset.Type.Name);
        if (named.Select(asset => new AssetView(asset, assets)).ToList() is [_, ..] views)
        {
            return views;
        }

        // A definition's id is often only part of its assets' ids.
        var within = all.Where(asset =>
                asset.File is not null && asset.Id.Contains(id, StringComparison.OrdinalIgnoreCase)
            )
            .Select(asset => asset.Id)
            .Distinct()
            .Take(8)
            .ToList();
        var hint = Spelling.DidYouMean(id, all.Select(asset => asset.Id))
            ?? (
                within is []
                    ? "For one of the game's, give --game with its Assets.zip."
                    : $"The pack has {string.Join(", ", within)}."
            );
        throw new WrongCallException($"no {type ?? "asset"} '{id}' was found. {hint}");
    }

    private static string AsJson(List<AssetView> views) =>
        Encoding.UTF8.GetString(
            GameJson.Map([.. views.Select(view => (view.Asset.Type.Name, view.Whole.ToJson()))]).ToBytes()
        );

    private static string AsText(AssetView view)
    {
        JsonSerializerOptions oneLine = new()
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            MaxDepth = JsonFile.MaxDepth,
        };
        var lines = view
            .Values.Select(shown =>
                (
                    Text: $"{new string(' ', 2 * shown.Depth + 2)}{Json(shown.Key)[1..^1]}:{(shown.Value.ValueKind == JsonValueKind.Undefined ? "" : " " + Json(shown.Value))}",
                    shown.Source
                )
            )
            .ToList();
        var width = lines
            .Select(line => line.Text.Length)
            .Where(length => length <= WidestAligned)
            .DefaultIfEmpty()
            .Max();
        return $"{view.Asset.Type.Name} {view.Asset.Id}: {view.Asset.Path}\n"
            + string.Concat(
                lines.Select(line =>
                    line.Source is null ? $"{line.Text}\n" : $"{line.Text.PadRight(width)}  # {line.Source}\n"
                )
            );

        string Json<T>(T value) => JsonSerializer.Serialize(value, oneLine);
    }
}
