using System.Text;
using System.Text.Unicode;
using AssetGen.Formats.Lang;
using AssetGen.Packs;

namespace AssetGen.Workspace.HandWritten;

/// <summary>A .lang file that a project shares with other writers. Each line keeps its number, so findings point at the file on disk.</summary>
/// <param name="file">The file as it is on disk.</param>
/// <param name="ownKeys">The keys that the project's last build wrote into it.</param>
internal sealed class MixedLang(PackFile file, IReadOnlySet<string> ownKeys)
{
    /// <summary>The file with an empty line in the place of each of the project's.</summary>
    public PackFile WithoutOwnLines() => ownKeys.Count == 0 ? file : Holding(Without(ownKeys.Contains));

    /// <summary>The file with the lines that this build has generated.</summary>
    public PackFile With(PackFile generated)
    {
        OrderedDictionary<string, string> texts = [];
        foreach (var entry in generated.ReadLang().Entries)
        {
            texts[entry.Key] = entry.Text;
        }

        return Holding(LangWriter.Merge(Without(key => ownKeys.Contains(key) && !texts.ContainsKey(key)), texts));
    }

    /// <summary>A file in another encoding stays as it is, so that the checks report that.</summary>
    private PackFile Holding(string text) =>
        Utf8.IsValid(file.Content) ? PackFile.Copied(file.Path, Encoding.UTF8.GetBytes(text), file.SourcePath) : file;

    private string Without(Func<string, bool> isDropped)
    {
        string[] lines = [.. LangFile.SplitLines(Encoding.UTF8.GetString(file.Content))];
        foreach (var entry in file.ReadLang().Entries.Where(entry => isDropped(entry.Key)))
        {
            for (var index = entry.FirstLine - 1; index < entry.LastLine; index++)
            {
                lines[index] = lines[index][lines[index].TrimEnd('\r', '\n').Length..];
            }
        }

        return string.Concat(lines);
    }
}
