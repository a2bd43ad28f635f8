using AssetGen.Analysis;
using AssetGen.Checks.Names;
using AssetGen.Checks.Texts;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Game.Interface;

namespace AssetGen.Checks.Ui;

/// <summary>Looks up the files and texts that markup names, and says of what is missing no more than is known.</summary>
internal sealed class UiReferences(CheckContext context, IReadOnlySet<string> usedNames, DiagnosticBag diagnostics)
{
    private const string InterfaceFolder = AssetFolders.Common + "UI/";

    private readonly Dictionary<string, string?> nearMisses = [];

    private List<string> OwnFiles => field ??= InterfaceFilesAmong(context.Files.Select(file => file.Path));

    private NearMissFinder OutsideFiles =>
        field ??= new(InterfaceFilesAmong(context.Surroundings.PathsUnder(InterfaceFolder)));

    /// <summary>Such as <c>server.ui.Gemworks</c>: deep enough to be the pack's alone.</summary>
    private HashSet<string> OwnKeyGroups => field ??= [.. context.Texts.Keys.Select(GroupOf).OfType<string>()];

    public void Check(UiFile file)
    {
        foreach (var mention in UiMentions.Of(file))
        {
            switch (mention.Kind)
            {
                // A key that markup cannot hold has been reported as a syntax error.
                case UiMentionKind.TextKey when mention.Name.Split('.').All(UiScanner.IsName):
                    CheckKey(file, mention);
                    break;
                case UiMentionKind.Import:
                case UiMentionKind.Picture when mention.Variable is null || usedNames.Contains(mention.Variable):
                    CheckFile(file, mention);
                    break;
            }
        }
    }

    private static List<string> InterfaceFilesAmong(IEnumerable<string> paths) =>
        [
            .. paths
                .Where(path => path.StartsWith(InterfaceFolder, StringComparison.Ordinal))
                .Select(path => path.Replace("@2x.", ".")),
        ];

    private static string? GroupOf(string key) =>
        key.Split('.') switch
        {
            ["server", var section, var owner, _, ..] when section is not ("customUI" or "commands" or "items") =>
                $"server.{section}.{owner}",
            [not "server" and var file, _, ..] => file,
            _ => null,
        };

    /// <summary>The folder under <c>Custom/</c>, unless it is one in which the game has files.</summary>
    private static string? PrivateFolderOf(string path) =>
        path.StartsWith(UiPaths.Folder, StringComparison.Ordinal)
            ? path[UiPaths.Folder.Length..].Split('/') switch
            {
                ["Common" or "Pages" or "Hud" or "Sounds", _, ..] or ["Common.ui" or "Sounds.ui"] => null,
                [var folder, _, ..] => folder,
                _ => "",
            }
            : null;

    /// <summary>Markup that a build wrote has its place in a page or a definition, where the name is not spelled alike.</summary>
    private Fix? Replacing(UiFile file, UiMention mention, string? replacement, bool isSafe)
    {
        var start = file.Locate(mention.Position);
        var written = start.To(start with { Column = start.Column + mention.Length });
        var isExact = context.Find(file.Path) is { Origin: null };
        return Fix.Replacing(new(written, isExact), mention.Name, replacement, isSafe);
    }

    private bool Has(string path) => context.Find(path) is not null || context.Surroundings.Has(path);

    private bool IsLater(string path) =>
        context.Game.Interface.LaterPictures.Any(picture => UiPaths.Folder + picture == path);

    private void CheckFile(UiFile file, UiMention mention)
    {
        var isPicture = mention.Kind == UiMentionKind.Picture;
        var (what, position) = (isPicture ? "picture" : "import", file.Locate(mention.Position));
        if (mention.Path is not { } path)
        {
            diagnostics.Report(
                Codes.MissingReference,
                position,
                $"the {what} '{mention.Name}' leads out of {AssetFolders.Common}",
                "A path starts at the folder of the .ui file."
            );
            return;
        }

        if (Has(path) || (isPicture && Has(UiPaths.Doubled(path))))
        {
            return;
        }

        // A plugin can register a file that it makes as it runs.
        if (context.Analysis.Code.Holds(path[AssetFolders.Common.Length..]))
        {
            context.Unverified.Add("file", path, () => position);
            return;
        }

        var near = NearMissOf(path, OwnFiles);
        var meant = near
            ?? (IsLater(path) ? null : OutsideFiles.Find(path))
            ?? (
                Path.GetFileName(path) == Path.GetFileName(UiPaths.CommonFile) && path != UiPaths.CommonFile
                    ? UiPaths.CommonFile
                    : null
            );
        var respelled = meant is null ? null : UiPaths.Relative(file.Path, meant);
        var isWrongCase = path.Equals(near, StringComparison.OrdinalIgnoreCase);
        var (hint, fix) = (Spelling.DidYouMean(respelled), Replacing(file, mention, respelled, isSafe: isWrongCase));
        if (isWrongCase)
        {
            diagnostics.Report(
                Codes.WrongCase,
                position,
                $"'{mention.Name}' differs in case from the file",
                hint,
                fix: fix
            );
        }
        else if (context.Surroundings.Game is { } game && !context.NeedsUnseenMod && !(game.IsIndex && IsLater(path)))
        {
            diagnostics.Report(
                context.CodeOfMissing(),
                position,
                $"the {what} '{mention.Name}' is not in the pack or {(game.IsIndex ? "the game's index" : "the game")}, at {path}",
                hint,
                fix: fix
            );
        }
        else if (
            meant is not null
            || (
                PrivateFolderOf(path) is { } folder && folder == PrivateFolderOf(file.Path) && !context.LeansOnUnseenMod
            )
        )
        {
            diagnostics.Report(
                meant is null ? Codes.NotFound : Codes.NearMiss,
                position,
                $"the {what} '{mention.Name}' is not in the pack, at {path}",
                hint ?? "Add the file, or correct its path.",
                fix: fix
            );
        }
        else
        {
            context.Unverified.Add("file", path, () => position);
        }
    }

    private void CheckKey(UiFile file, UiMention mention)
    {
        var (key, position) = (mention.Name, file.Locate(mention.Position));
        if (context.Texts.InEnglish.ContainsKey(key) || context.IsOutsideText(key))
        {
            return;
        }

        var prefixed = LangPath.ServerPrefix + key;
        var near = NearMissOf(key, context.AllTextKeys);
        var isFault =
            near is not null || context.KnowsEveryText || (GroupOf(key) is { } group && OwnKeyGroups.Contains(group));
        if (context.Texts.Has(prefixed) || context.IsOutsideText(prefixed))
        {
            diagnostics.Report(
                Codes.KeyPrefix,
                position,
                $"there is no text '{key}'",
                $"Write '%{prefixed}' here.",
                fix: Replacing(file, mention, prefixed, isSafe: true)
            );
        }
        else if (context.Texts.Has(key))
        {
            diagnostics.Report(
                Codes.MissingText,
                position,
                $"'{key}' has no {PackTexts.English} text, which all other locales fall back to"
            );
        }
        else if (isFault && !context.MayHaveText(key))
        {
            diagnostics.Report(
                Codes.MissingText,
                position,
                context.DescribeMissingText(key),
                Spelling.DidYouMean(near) ?? context.SuggestFileOf(key),
                fix: Replacing(file, mention, near, isSafe: false)
            );
        }
        else
        {
            context.Unverified.Add("text", key, () => position);
        }
    }

    private string? NearMissOf(string name, IEnumerable<string> own) =>
        nearMisses.TryGetValue(name, out var near) ? near : nearMisses[name] = NearMiss.Among(own, name);
}
