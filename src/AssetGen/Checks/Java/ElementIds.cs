using System.Text.RegularExpressions;
using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;
using AssetGen.Storage;

namespace AssetGen.Checks.Java;

/// <summary>
/// The ids that an element may have on any page of a plugin. Which page a selector is meant for cannot be told
/// without running the code, so all pages count together.
/// </summary>
internal sealed partial class ElementIds
{
    private readonly CheckContext context;
    private readonly HashSet<string> paths = [];
    private readonly HashSet<string> ids = [];
    private readonly HashSet<string> starts = [];
    private readonly HashSet<string> declaredTemplates = [];
    private readonly HashSet<string> importedTemplates = [];

    /// <param name="context">Has the pack's documents, and the markup in all code at hand.</param>
    /// <param name="documents">The strings by which the plugin names documents, which may be others' too.</param>
    public ElementIds(CheckContext context, List<CodeString> documents)
    {
        this.context = context;
        List<string> own = [.. context.Files.Select(file => file.Path).Where(UiPaths.IsMarkup)];
        Queue<string> waiting = new(own);
        foreach (var name in documents.Select(held => held.Text).Distinct())
        {
            if (!own.Exists(path => path.EndsWith(name, StringComparison.Ordinal)))
            {
                waiting.Enqueue(UiPaths.Folder + name);
            }
        }

        HashSet<string> named = [.. waiting];
        while (waiting.TryDequeue(out var path))
        {
            // What an import brings is judged by its templates, and a style from Common.ui has no elements.
            if (paths.Add(path) && !TryAddDocument(path, waiting) && named.Contains(path) && path != UiPaths.CommonFile)
            {
                IsComplete = false;
            }
        }

        AddTemplatesOfGame();
        ids.UnionWith(context.Game.Table("interface/open-elements").Select(row => row["id"]));
        foreach (var held in context.Analysis.Code.Strings)
        {
            AddMarkup(held);
        }
    }

    /// <summary>False where a document could not be read, or the code makes up ids as it runs.</summary>
    public bool IsComplete { get; private set; } = true;

    public IEnumerable<string> All => ids;

    public bool MayHave(string id) =>
        ids.Contains(id) || Enumerable.Range(1, id.Length).Any(length => starts.Contains(id[..length]));

    [GeneratedRegex(@"#(?<id>[A-Za-z]\w*)(?<open>$|%|\{\d*\}|\{\{|\$\{)?")]
    private static partial Regex Id();

    /// <summary>An element's type that is followed by a gap where its id would be, as in <c>"Label #" + id</c>.</summary>
    [GeneratedRegex(@"(?<![\w@])(?<type>@?[A-Z]\w*) (?:#?$|#?%|#\{|#?\$\{)")]
    private static partial Regex Gap();

    private bool TryAddDocument(string path, Queue<string> waiting)
    {
        if (
            (context.Find(path)?.Content ?? context.Surroundings.Read(path))
                is not { Length: <= Limits.TextFileBytes } content
            || UiParser.Read(SourceFile.Decode(path, content), (_, _) => { }) is not { } root
        )
        {
            return false;
        }

        foreach (var element in root.WithDescendants().OfType<UiElement>())
        {
            if (element.Id is { } id)
            {
                ids.Add(id);
            }

            if (element.Type is UiReference { Import: not null } template)
            {
                importedTemplates.Add(template.Name);
            }

            declaredTemplates.UnionWith(element.Variables.Select(variable => variable.Name));
        }

        var document = new UiDocument(path, root);
        foreach (var imported in document.Aliases.Select(document.PathOf).OfType<string>())
        {
            waiting.Enqueue(imported);
        }

        return true;
    }

    private void AddTemplatesOfGame()
    {
        var common = context.Game.Interface.Common;
        ids.UnionWith(common.Values.SelectMany(template => template.Inner.Keys));
        IsComplete &= importedTemplates.All(name => declaredTemplates.Contains(name) || common.ContainsKey(name));
    }

    /// <summary>Any string that is no selector may be markup for <c>appendInline</c>, or a piece of some.</summary>
    private void AddMarkup(CodeString held)
    {
        if (Selector.Parse(held.Constant) is not null)
        {
            return;
        }

        foreach (Match match in Id().Matches(held.Text))
        {
            (match.Groups["open"].Success ? starts : ids).Add(match.Groups["id"].Value);
        }

        foreach (Match gap in Gap().Matches(held.Text))
        {
            var type = gap.Groups["type"].Value;
            IsComplete &= type[0] != '@' && context.Game.Interface.Element(type) is null;
        }
    }
}
