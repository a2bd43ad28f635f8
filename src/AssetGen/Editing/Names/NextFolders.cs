namespace AssetGen.Editing.Names;

/// <summary>Lets an author walk down to a file one folder at a time, where the files are too many to list.</summary>
internal static class NextFolders
{
    /// <summary>The folders in which what is typed can go on, each with a slash at its end.</summary>
    public static CompletionList Of(IEnumerable<NameList> lists, string typed, TextRange replaces)
    {
        SortedSet<string> folders = new(StringComparer.Ordinal);
        string? last = null;
        foreach (var path in lists.SelectMany(list => list.Names))
        {
            var isInLast = last is not null && path.StartsWith(last, StringComparison.Ordinal);
            if (
                !isInLast
                && path.StartsWith(typed, StringComparison.OrdinalIgnoreCase)
                && path.IndexOf('/', typed.Length) is >= 0 and var slash
            )
            {
                last = path[..(slash + 1)];
                folders.Add(last);
            }
        }

        return CompletionList.Of(folders.Select(folder => new Completion(folder, CompletionKind.Folder, replaces)), "");
    }
}
