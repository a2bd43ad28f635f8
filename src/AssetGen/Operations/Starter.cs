using System.Text;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.KeyReference;
using AssetGen.Loading.CSharp;
using AssetGen.Output;
using AssetGen.Storage;
using AssetGen.Templating;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Operations;

/// <summary>A new project that builds as it is, from <c>templates/starter/</c>.</summary>
internal static class Starter
{
    private const string Folder = "templates/starter";
    private const string CSharpFolder = "templates/starter-csharp";
    private const string SchemaFile = "assetgen.schema.json";

    /// <summary>Gives the files that it wrote. One that exists is never replaced.</summary>
    public static IReadOnlyList<string> Create(string root, bool withCSharp, DiagnosticBag diagnostics)
    {
        if (ProjectFolder.IsProject(root))
        {
            diagnostics.Report(
                Codes.NotOurs,
                SourcePosition.Of(ProjectFolder.SettingsFile),
                "this folder is a project already",
                "Give 'init' the name of a new folder; or add --ci to bring only the workflow up to date."
            );
            return [];
        }

        var model = new { ModId = ModIdOf(root), WithCSharp = withCSharp };
        OrderedDictionary<string, byte[]?> files = [];
        foreach (var template in BuiltIn.List(Folder).Concat(withCSharp ? BuiltIn.List(CSharpFolder) : []))
        {
            // These marks keep a template from taking effect in AssetGen's own repository.
            var path = string.Join('/', template.Split('/')[2..])
                .Replace("dot-", ".", StringComparison.Ordinal)
                .Replace(".sbn", "", StringComparison.Ordinal);
            files[path] = path.StartsWith("public/", StringComparison.Ordinal)
                ? BuiltIn.Read(template)
                : Render(template, model, diagnostics);
        }

        files[SchemaFile] = DefinitionSchema.Create([]).ToBytes();
        var guard = new WriteGuard(root, diagnostics);
        List<string> written =
        [
            .. files
                .Where(file => file.Value is { } content && guard.Create(file.Key, content))
                .Select(file => file.Key),
        ];
        if (withCSharp)
        {
            var cache = new ProjectFolder(root, diagnostics).Cache;
            DefinitionRunner.KeepApiForEditors(cache);
            cache.Save();
        }

        return [.. written, .. Workflow.Pin(root, diagnostics)];
    }

    /// <summary>For a repository that holds a pack: settings that name it, and a workflow that checks it.</summary>
    public static IReadOnlyList<string> Adopt(string root, List<string> packs, DiagnosticBag diagnostics)
    {
        if (packs is not [var pack])
        {
            var hint =
                $"Run 'assetgen init' in the module of one, or write {ProjectFolder.SettingsFile} with the line 'pack: {packs[0]}'.";
            PackFinder.ReportSeveral(packs, root, hint, diagnostics);
            return [];
        }

        var isPlain = pack.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '/' or '.' or '_' or '-');
        var model = new { Pack = isPlain ? pack : $"'{pack.Replace("'", "''", StringComparison.Ordinal)}'" };
        return
            Render("templates/hand-written.yaml.sbn", model, diagnostics) is { } settings
            && new WriteGuard(root, diagnostics).Create(ProjectFolder.SettingsFile, settings)
            ? [ProjectFolder.SettingsFile, .. Workflow.Pin(root, diagnostics)]
            : [];
    }

    private static byte[]? Render(string template, object model, DiagnosticBag diagnostics) =>
        TextTemplate.Parse(SourceFile.Decode(template, BuiltIn.Read(template)), diagnostics)?.Render(model, diagnostics)
            is { } text
            ? Encoding.UTF8.GetBytes(text)
            : null;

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
