using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Names;
using AssetGen.Storage;

namespace AssetGen.Checks.Names;

/// <summary>Tells the names that only this pack can have, so that one of them is missing even without the game.</summary>
internal sealed class OwnNames(CheckContext context)
{
    /// <summary>A word that starts only a few ids may belong to some of the game's that the pack replaces.</summary>
    private const double LeastShare = 0.25;

    private int? idCount;

    private Dictionary<string, int> IdsByFirstWord =>
        field ??= context
            .Assets.All.Select(asset => asset.Id)
            .Distinct()
            .Select(FirstWordOf)
            .OfType<string>()
            .CountBy(word => word, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private HashSet<string> Folders => field ??= [.. context.Files.SelectMany(file => FileNames.FoldersOf(file.Path))];

    /// <summary>The manifest's group and name, without spaces or signs.</summary>
    private string[] Titles =>
        field ??= [
            LettersOf(context.Manifest?.Root.Get("Group").Text),
            LettersOf(context.Manifest?.Root.Get("Name").Text),
        ];

    /// <summary>The id's first word, where the pack's ids share it and none of the game's has it.</summary>
    public string? PrefixOf(string id) => FirstWordOf(id) is { } word && IsPrefix(word) ? word : null;

    /// <summary>The outermost folder of a path from <c>Common/</c> in which the pack has files and the game has none.</summary>
    public string? FolderOf(string path)
    {
        foreach (var folder in FileNames.FoldersOf(path).Reverse())
        {
            if (!Folders.Contains(AssetFolders.Common + folder))
            {
                return null;
            }

            var slash = folder.LastIndexOf('/');
            if (IsOwnFolder(parent: folder[..Math.Max(0, slash)], name: folder[(slash + 1)..]))
            {
                return folder;
            }
        }

        return null;
    }

    /// <summary>Whether a name such as <c>ZedShop</c> or <c>Zed_Shop</c> starts with the pack's prefix or title.</summary>
    public bool StartsAsOwn(string name) =>
        Titles
            .Concat(IdsByFirstWord.Keys)
            .Any(word =>
                word.Length > 2
                && name.StartsWith(word, StringComparison.OrdinalIgnoreCase)
                && name.AsSpan(word.Length) is [] or [not (>= 'a' and <= 'z'), ..]
                && IsOwnWord(word)
            );

    /// <summary>
    /// Whether nothing that was left unread could provide the name: a dependency, a plugin's code, or a definition
    /// that failed.
    /// </summary>
    public bool HasNoOtherSource(string name) =>
        !context.LeansOnUnseenMod
        && !context.FollowsErrors
        && !context.HasUnseenCode
        && !context.Analysis.Code.PiecesOf(name).Any();

    private static string? FirstWordOf(string id) => id.IndexOf('_') is > 0 and var end ? id[..end] : null;

    private static string LettersOf(string? title) => string.Concat((title ?? "").Where(char.IsLetterOrDigit));

    private bool IsPrefix(string word) =>
        IdsByFirstWord.TryGetValue(word, out var count)
        && (IsTitle(word) || (count > 1 && count >= LeastShare * (idCount ??= IdsByFirstWord.Values.Sum())))
        && !IsWordOfGame(word);

    private bool IsOwnWord(string word) => IsPrefix(word) || (IsTitle(word) && !IsWordOfGame(word));

    private bool IsTitle(string word) => Titles.Contains(word, StringComparer.OrdinalIgnoreCase);

    /// <summary>The game names a folder <c>Runes</c> for its ids that start with <c>Rune</c>.</summary>
    private bool IsWordOfGame(string word) =>
        context.Game.FirstWords.Contains(word) || (word is [.. var one, 's'] && context.Game.FirstWords.Contains(one));

    /// <summary>The game's deeper folders are not listed, so there only a folder that is named for the pack counts.</summary>
    private bool IsOwnFolder(string parent, string name) =>
        context.Game.CommonFolders.Contains(parent)
            ? !context.Game.CommonFolders[parent].Contains(name, StringComparer.OrdinalIgnoreCase)
                && !IsWordOfGame(FirstWordOf(name) ?? name)
            : IsOwnWord(FirstWordOf(name) ?? name);
}
