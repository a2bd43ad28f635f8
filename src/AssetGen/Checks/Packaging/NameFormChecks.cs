using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Storage;

namespace AssetGen.Checks.Packaging;

/// <summary>The server compares names letter by letter, so one in macOS's decomposed form is not found as it is typed.</summary>
internal static class NameFormChecks
{
    public static void Check(CheckContext context)
    {
        HashSet<string> reported = [];
        foreach (var file in context.Files)
        {
            if (ComposedNames.Of(file.Path) == file.Path || !AssetFolders.IsLoaded(file.Path))
            {
                continue;
            }

            // A folder's name is reported with the first of its files only.
            var names = file.Path.Split('/');
            for (var depth = 0; depth < names.Length; depth++)
            {
                var composed = ComposedNames.Of(names[depth]);
                if (composed != names[depth] && reported.Add(string.Join('/', names[..(depth + 1)])))
                {
                    context.Diagnostics.Report(
                        Codes.DecomposedName,
                        file.Position,
                        $"the name '{composed}' is stored in macOS's decomposed form, with its letters and accents "
                            + "apart, so the game does not find it as it is typed"
                    );
                }
            }
        }
    }
}
