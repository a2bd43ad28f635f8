using System.Text.Json;
using AssetGen.Analysis;
using AssetGen.Checks.World;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Checks.Packaging;

/// <summary>
/// Parses the JSON under <c>Server/</c> that is no asset and no prefab. Who reads it is mostly not known, so it may
/// have comments and a byte-order mark, and may hold a list.
/// </summary>
internal static class OtherJsonChecks
{
    public static void Check(CheckContext context)
    {
        var patches = new PatchChecks(context);
        foreach (var file in context.Files)
        {
            if (!Covers(file, context.Analysis) || GeneratorFiles.Holds(file.Path) || LfsPointer.Is(file.Content))
            {
                continue;
            }

            var isPatch = PatchChecks.IsPatch(file.Path);
            if (!isPatch && IsAnyJson(file.Content))
            {
                continue;
            }

            var faults = new DiagnosticBag();
            if (
                JsonFile.Read(file.SourcePath, file.Content, faults, file.Origin, isLenient: true) is { } json
                && isPatch
            )
            {
                patches.CheckTarget(file, json);
            }

            foreach (var fault in faults.ToList())
            {
                context.Diagnostics.Report(Codes.BrokenOtherJson, fault.Position, fault.Message);
            }
        }
    }

    /// <summary>Whether this is a file of which no more than the syntax is known.</summary>
    public static bool Covers(PackFile file, PackAnalysis analysis) =>
        (file.IsJsonUnder(AssetFolders.Server) || IsPatch(file.Path))
        && analysis.Game.AssetTypes.Of(file.Path) is null
        && !analysis.Prefabs.All.ContainsKey(file)
        && file.Weight <= Limits.FileBytes;

    private static bool IsPatch(string path) =>
        path.StartsWith(AssetFolders.Server, StringComparison.Ordinal) && PatchChecks.IsPatch(path);

    private static bool IsAnyJson(ReadOnlySpan<byte> content)
    {
        var reader = new Utf8JsonReader(
            content.StartsWith("\uFEFF"u8) ? content[3..] : content,
            new JsonReaderOptions { MaxDepth = JsonFile.MaxDepth, CommentHandling = JsonCommentHandling.Skip }
        );
        try
        {
            return reader.Read() && reader.TrySkip() && !reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
