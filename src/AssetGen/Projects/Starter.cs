using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Sources;

namespace AssetGen.Projects;

/// <summary>A new project that builds as it is, from <c>templates/starter/</c>.</summary>
internal static class Starter
{
    private const string Folder = "templates/starter";

    /// <summary>Gives the files that it wrote. One that exists is never replaced.</summary>
    public static IReadOnlyList<string> Create(string root, DiagnosticBag diagnostics)
    {
        if (File.Exists(Path.Combine(root, ProjectFolder.SettingsFile)))
        {
            diagnostics.Report(
                Codes.NotOurs,
                SourcePosition.Of(ProjectFolder.SettingsFile),
                "this folder is a project already",
                "Give 'init' the name of a new folder."
            );
            return [];
        }

        var model = new { ModId = ModIdOf(root), Product.Version };
        List<string> written = [];
        foreach (var template in BuiltIn.List(Folder))
        {
            // A template's name has "dot-" for a leading dot, or it would take effect in this repository.
            var path = template[(Folder.Length + 1)..].Replace("dot-", ".", StringComparison.Ordinal);
            var text = TextTemplate
                .Parse(SourceFile.Decode(template, BuiltIn.Read(template)), diagnostics)
                ?.Render(model, diagnostics);
            if (text is not null && TryCreate(Path.Combine(root, path), text))
            {
                written.Add(path);
            }
        }

        return written;
    }

    private static bool TryCreate(string path, string text)
    {
        if (Path.Exists(path))
        {
            return false;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? ".");
        File.WriteAllText(path, text);
        return true;
    }

    /// <summary><c>my-first pack</c> becomes <c>MyFirstPack</c>.</summary>
    private static string ModIdOf(string root)
    {
        var words = string.Concat(
            Path.GetFileName(root).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' ')
        );
        var id = Words.ToName(words).Replace(" ", "", StringComparison.Ordinal);
        return
            id is [>= 'A' and <= 'Z', ..]
            && FileNames.FaultOfName(id) is null
            && id.ToUpperInvariant() is not ("NULL" or "BLOCKS" or "ITEMS" or "FURNITURE" or "TOOL")
            ? id
            : "My" + id;
    }
}
