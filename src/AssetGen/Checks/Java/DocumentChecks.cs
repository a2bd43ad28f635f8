using AssetGen.Analysis;
using AssetGen.Checks.Names;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Game.Names;

namespace AssetGen.Checks.Java;

/// <summary>A <c>.ui</c> file that a plugin names as a plain string has to exist.</summary>
internal sealed class DocumentChecks(CheckContext context)
{
    private const int LongestPath = 300;

    private List<string> Own => field ??= DocumentsAmong(context.Files.Select(file => file.Path));

    /// <summary>The pack's, other mods' and the game's. The game's list fills in for a missing game or an old index.</summary>
    private List<string> All =>
        field ??= [
            .. Own,
            .. DocumentsAmong(context.Surroundings.PathsUnder(UiPaths.Folder)),
            .. context.KnowsEveryName ? [] : context.Game.Documents.AsEnumerable(),
        ];

    /// <summary>A path from the disk or the pack's root is one that the plugin opens itself, and may do without.</summary>
    public static bool NamesDocument(CodeString held) =>
        held.Constant.IsWhole
        && held.Text.Length <= LongestPath
        && held.Text.EndsWith(UiPaths.Extension, StringComparison.Ordinal)
        && held.Text[..^UiPaths.Extension.Length].Split('/').All(IsPlainName)
        && !held.Text.Contains("UI/Custom/", StringComparison.Ordinal);

    /// <summary>Gives the number of files that it reported.</summary>
    public int Check(List<CodeString> documents)
    {
        var missing = 0;
        foreach (var uses in documents.GroupBy(held => held.Text))
        {
            var held = uses.FirstOrDefault(IsSentToClient) ?? uses.First();
            if (Exists(held))
            {
                continue;
            }

            var meant = FindMeant(held.Text);
            if (meant is null && !IsSurelyMissing(held))
            {
                context.Unverified.Add("file", UiPaths.Folder + held.Text, () => held.Position);
                continue;
            }

            missing++;
            context.Diagnostics.Report(
                Codes.MissingDocument,
                held.Position,
                $"the code names '{held.Text}', and the pack has no {UiPaths.Folder}{held.Text}",
                Spelling.DidYouMean(meant)
            );
        }

        return missing;
    }

    private static bool IsPlainName(string name) =>
        name != "" && name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-');

    private static bool IsSentToClient(CodeString held) =>
        held.Constant is { Method: "append" or "insertBefore" } or { Method: "ref", Argument: 0 };

    private static List<string> DocumentsAmong(IEnumerable<string> paths) =>
        [
            .. paths
                .Where(path => UiPaths.IsMarkup(path) && path.StartsWith(UiPaths.Folder, StringComparison.Ordinal))
                .Select(path => path[UiPaths.Folder.Length..]),
        ];

    /// <summary>The code may put a folder before a constant, and may register a file of its own making by its whole path.</summary>
    private bool Exists(CodeString held) =>
        All.Contains(held.Text)
        || (!IsSentToClient(held) && All.Exists(path => path.EndsWith(held.Text, StringComparison.Ordinal)))
        || context.Analysis.Code.Holds(UiPaths.Folder[AssetFolders.Common.Length..] + held.Text);

    private string? FindMeant(string path) =>
        NearMiss.Among(Own, path)
        ?? (context.Surroundings.Game is null ? null : NearMiss.Among(All, path))
        ?? (context.NeedsUnseenMod ? null : Own.Find(own => Path.GetFileName(own) == Path.GetFileName(path)));

    private bool IsSurelyMissing(CodeString held)
    {
        // A bare name that goes to some other method may be that of a file on the server's disk.
        var isDocument = IsSentToClient(held) || held.Text.Contains('/');
        var isInOwnPlace =
            context.Missing.Own.FolderOf(UiPaths.Folder[AssetFolders.Common.Length..] + held.Text) is not null
            || held.Text.Split('/').Any(context.Missing.Own.StartsAsOwn);
        var isNowhereElse = context.Surroundings.Game is not null && !context.LeansOnUnseenMod;
        return isDocument && (isNowhereElse || (isInOwnPlace && !context.RequiresUnseenMod));
    }
}
