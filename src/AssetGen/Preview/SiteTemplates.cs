using System.Text.RegularExpressions;
using AssetGen.Diagnostics;
using AssetGen.Storage;

namespace AssetGen.Preview;

/// <summary>
/// Makes a site's start page, styles and scripts from the built-in templates and a project's own. A project's styles and
/// scripts come after the built-in ones and never in their place, since they may be copies from an earlier release.
/// </summary>
internal sealed partial class SiteTemplates(ProjectFolder project, DiagnosticBag diagnostics)
{
    private const string Folder = "templates/preview";
    private const string Styles = "site.css";

    /// <summary>Each uses those before it, and the pages use them all.</summary>
    private static readonly string[] CoreScripts =
    [
        "pack.js",
        "address.js",
        "widgets.js",
        "lists.js",
        "parts.js",
        "article.js",
        "shell.js",
    ];

    /// <summary>Their copies from release 0.2.0 need data that a site no longer has, or would hide what others link to.</summary>
    private static readonly string[] IrreplaceablePages = ["pages/items.js", "pages/ui.js", "pages/world.js"];

    /// <summary>Release 0.2.0 ran these before a project's other scripts, which may use what a copy of one declares.</summary>
    private static readonly string[] EarlierHelpers =
    [
        "pages/cards.js",
        "pages/models.js",
        "pages/points.js",
        "pages/veins.js",
    ];

    private static readonly string[] EarlierStyles = [Styles, "pages/cards.css", "pages/models.css", "pages/ui.css"];

    private HashSet<(string Selector, string Declaration)> EarlierDeclarations =>
        field ??= [
            .. from rule in Rule().Matches(ReadBuiltIn("earlier-styles.txt"))
            from declaration in rule.Groups["body"].Value.Split(';')
            select KeyOf(rule, declaration),
        ];

    /// <summary>The text of each file, by its path in the site.</summary>
    public OrderedDictionary<string, string> Create()
    {
        List<string> builtIn = [.. BuiltIn.List(Folder).Select(NameOf).Where(IsAddition)];
        List<string> own = [.. project.List(Folder).Select(NameOf)];
        OrderedDictionary<string, string> files = [];

        // Each has a file to itself, so that an error in one, even of syntax, does not stop the others.
        foreach (var name in own.Where(IsScript).OrderBy(name => !EarlierHelpers.Contains(name)))
        {
            if (IsAddition(name) && !IrreplaceablePages.Contains(name))
            {
                files[name] = ReadOwn(name);
            }
            else
            {
                diagnostics.Report(
                    Codes.PreviewScriptLeftOut,
                    SourcePosition.Of($"{Folder}/{name}"),
                    "the preview leaves this script out, since it cannot replace a built-in one"
                );
            }
        }

        var page = own.Contains(PreviewSite.StartPage)
            ? ReadOwn(PreviewSite.StartPage)
            : ReadBuiltIn(PreviewSite.StartPage);
        files[PreviewSite.StartPage] = WithScripts(page, files.Keys);

        // The function keeps the built-in names apart from a project's. The last script hands them out.
        string[] scripts = [.. CoreScripts, .. builtIn.Where(IsScript), "authors.js"];
        files["site.js"] = $"(() => {{\n{string.Join('\n', scripts.Select(ReadBuiltIn))}}})();\n";
        files[Styles] = string.Join(
            '\n',
            [
                .. builtIn.Where(IsStyles).Prepend(Styles).Select(ReadBuiltIn),
                .. own.Where(IsStyles).OrderBy(name => name != Styles).Select(ReadOwnStyles),
            ]
        );
        return files;
    }

    private static string NameOf(string path) => path[(Folder.Length + 1)..];

    private static bool IsAddition(string name) => name.Split('/') is ["figures" or "pages", _, ..];

    private static bool IsScript(string name) => name.EndsWith(".js", StringComparison.Ordinal);

    private static bool IsStyles(string name) =>
        name == Styles || (IsAddition(name) && name.EndsWith(".css", StringComparison.Ordinal));

    private static string ReadBuiltIn(string name) => TextDecoding.Decode(BuiltIn.Read($"{Folder}/{name}"));

    private static string WithScripts(string page, IEnumerable<string> paths)
    {
        var tags =
            from path in paths
            let address = string.Join('/', path.Split('/').Select(Uri.EscapeDataString))
            select $"<script src=\"{address}\" defer></script>\n";
        var end = page.LastIndexOf("</body>", StringComparison.OrdinalIgnoreCase);
        return page.Insert(end < 0 ? page.Length : end, string.Concat(tags));
    }

    private static (string Selector, string Declaration) KeyOf(Match rule, string declaration) =>
        (Blank().Replace(rule.Groups["selector"].Value, ""), Blank().Replace(declaration, ""));

    /// <summary>A rule that holds no other rule.</summary>
    [GeneratedRegex(@"(?<=^|[{}])(?<selector>[^{}]+)\{(?<body>[^{}]*)\}")]
    private static partial Regex Rule();

    [GeneratedRegex(@"\s+|/\*.*?\*/", RegexOptions.Singleline)]
    private static partial Regex Blank();

    private string ReadOwn(string name) => TextDecoding.Decode(project.Read($"{Folder}/{name}") ?? []);

    /// <summary>Of a copy of earlier styles only the author's changes are kept. The rest was made for other pages.</summary>
    private string ReadOwnStyles(string name) =>
        EarlierStyles.Contains(name) ? Rule().Replace(ReadOwn(name), WithoutEarlierDeclarations) : ReadOwn(name);

    private string WithoutEarlierDeclarations(Match rule)
    {
        var changes = rule.Groups["body"]
            .Value.Split(';')
            .Where(one => !EarlierDeclarations.Contains(KeyOf(rule, one)));
        return $"{rule.Groups["selector"].Value}{{{string.Join(';', changes)}}}";
    }
}
