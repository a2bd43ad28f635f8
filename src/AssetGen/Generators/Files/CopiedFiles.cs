using System.Text;
using AssetGen.Formats.Lang;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators.Files;

/// <summary><c>public/</c> goes to <c>Common/</c>, and <c>overlay/</c> to the pack's root.</summary>
internal static class CopiedFiles
{
    public static void Add(ProjectFolder project, PackDraft draft)
    {
        Copy(project, draft, "public", AssetFolders.Common);
        Copy(project, draft, "overlay", "");
    }

    private static bool IsReadAsText(string path) =>
        LangPath.Of(path) is not null
        || path == Pack.ManifestPath
        || UiPaths.IsMarkup(path)
        || (
            path.StartsWith(AssetFolders.Server, StringComparison.Ordinal)
            && path.EndsWith(".json", StringComparison.Ordinal)
        );

    private static void Copy(ProjectFolder project, PackDraft draft, string folder, string target)
    {
        foreach (var source in project.List(folder))
        {
            var path = target + source[(folder.Length + 1)..];

            // The game reads texts, JSON and markup only as plain UTF-8, however the author's editor saved them.
            var content =
                !IsReadAsText(path) ? project.Read(source)
                : project.ReadTextUpTo(Limits.FileBytes, source) is { } file ? Encoding.UTF8.GetBytes(file.Text)
                : null;
            if (content is not null)
            {
                draft.Add(
                    IsReadAsText(path)
                        ? PackFile.Copied(path, content, source)
                        : PackFile.Copied(path, new SourceBytes(project, source, content))
                );
            }
        }
    }
}
