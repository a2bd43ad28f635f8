using AssetGen.Definitions;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;
using AssetGen.Storage;
using AssetGen.Templating;

namespace AssetGen.Loading.OwnKinds;

/// <summary>Adds what an author's own kinds yield to the declarations.</summary>
internal sealed class OwnKindExpander(
    IReadOnlyList<OwnKind> kinds,
    Declarations declarations,
    PackSettings settings,
    ProjectFolder project,
    DiagnosticBag diagnostics
)
{
    private const int DeepestCall = 8;

    /// <summary>Null for one that is missing or has failed, whose fault is then reported once and not for every id.</summary>
    private readonly Dictionary<string, TextTemplate?> templates = [];
    private readonly Dictionary<string, IReadOnlyList<Entry>> defaults = [];
    private readonly Binder binder = new(diagnostics);
    private int runs;

    public void ExpandDefinitions()
    {
        var sections = kinds
            .Select(kind => (Kind: kind, Entries: declarations.Take(kind.Id).Unique("the id", diagnostics).ToList()))
            .ToList();
        foreach (var kind in kinds)
        {
            templates[kind.Id] = kind.Has(nameof(kind.Item)) && kind.Template is null ? null : LoadTemplate(kind);
            defaults[kind.Id] = declarations.TakeDefaults(kind.Id);
            OwnKindCall.CheckKeys(kind, defaults[kind.Id], diagnostics);
        }

        sections.ForEach(section => section.Entries.ForEach(entry => Expand(section.Kind, entry, depth: 0)));
    }

    /// <summary>Gives every metal, alloy and gem of <paramref name="definitions"/> the kinds that are part of one.</summary>
    public void ExpandParts(DefinitionSet definitions)
    {
        foreach (var owner in PartOwner.AllOf(definitions))
        {
            var parts = kinds.Where(kind => kind.PartOf.Contains(owner.Kind)).ToList();
            var nodes = new ObjectNodes(owner.Definition.Locate);
            var given = nodes.Of(owner.Parts ?? []) is MapNode map ? map.Entries : [];
            foreach (var stray in given.Where(entry => !parts.Any(kind => entry.Is(kind.Id))))
            {
                diagnostics.Report(
                    Codes.UnknownKey,
                    owner.Definition.Locate(stray.Key),
                    $"no kind '{stray.Key}' is part of every {owner.Kind[..^1]}",
                    Spelling.DidYouMean(stray.Key, parts.Select(kind => kind.Id))
                        ?? $"Declare it under 'kinds', with 'partOf: {owner.Kind}'."
                );
            }

            foreach (var kind in parts)
            {
                var own = given.FirstOrDefault(entry => entry.Is(kind.Id))?.Value;
                var isOn = own is ScalarNode word ? Scalars.ToSwitch(word.Text) : null;
                if (isOn != false)
                {
                    var keys = isOn is null && own is not null ? own : nodes.Map();
                    Expand(kind, new Entry(owner.Definition.Id, owner.Definition.Position, keys), depth: 0, owner);
                }
            }
        }
    }

    private TextTemplate? LoadTemplate(OwnKind kind)
    {
        var path = kind.Template ?? $"templates/{kind.Id}.yaml";
        if (
            project.Root is not null
            && RealPath.IsWithin(project.FullPathOf(path), project.Root)
            && project.ReadText(path) is { } file
        )
        {
            return TextTemplate.Parse(file, diagnostics);
        }

        diagnostics.Report(
            Codes.MissingAsset,
            kind.PositionOf(nameof(kind.Template)),
            $"the project has no template '{path}'",
            Spelling.DidYouMean(path, project.List("templates"))
        );
        return null;
    }

    private void Expand(OwnKind kind, Entry entry, int depth, PartOwner? owner = null)
    {
        var inherited = owner?.Inherited(new ObjectNodes(_ => entry.Position)) ?? [];
        if (OwnKindCall.Bind(kind, entry, inherited, defaults[kind.Id], diagnostics) is not { } call)
        {
            return;
        }

        if (FamilyItem.Of(kind, call, owner) is { } item)
        {
            declarations.Add(new Entry("items", item.Position, new MapNode([item], item.Position)));
        }

        if (templates.GetValueOrDefault(kind.Id) is { } template)
        {
            Run(template, kind, call, depth, owner);
        }
    }

    private void Run(TextTemplate template, OwnKind kind, OwnKindCall call, int depth, PartOwner? owner)
    {
        if (depth > DeepestCall || ++runs > Limits.TemplateRuns)
        {
            diagnostics.Report(
                Codes.OverLimit,
                call.Position,
                depth > DeepestCall
                    ? $"kinds yield one another more than {DeepestCall} deep"
                    : $"templates have run more than {Limits.TemplateRuns} times",
                "A kind must not yield itself without end."
            );
            templates[kind.Id] = null;
            return;
        }

        var model = TemplateValues.ToObject([
            .. call.Arguments.Select(pair => (pair.Key, pair.Value)),
            ("id", call.Id),
            ("modId", settings.ModId),
            ("vars", settings.Vars ?? []),
            ("metal", owner is null ? null : TemplateValues.ToObject(owner.Members)),
        ]);
        var documents = YamlSandbox.Run(template, model, $"for {kind.Id} '{call.Id}' at {call.Position}", diagnostics);
        templates[kind.Id] = documents is null ? null : template;
        var yielded = new Declarations(diagnostics);
        yielded.Add(documents ?? []);
        foreach (var section in yielded.Entries)
        {
            Accept(section, kind, call, owner, depth);
        }
    }

    private void Accept(Entry section, OwnKind caller, OwnKindCall call, PartOwner? owner, int depth)
    {
        if (kinds.FirstOrDefault(kind => section.Is(kind.Id)) is { } own)
        {
            foreach (var entry in Entries())
            {
                Expand(own, entry, depth + 1);
            }
        }
        else if (Kinds.Find(section.Key) is { } kind)
        {
            var completed = kind.Type.IsSubclassOf(typeof(ItemDefinition))
                ? [.. Entries().Select(item => YieldedItems.Complete(item, caller, call, owner))]
                : Entries();
            declarations.Add(section with { Value = new MapNode(completed, section.Position) });
        }
        else if (section.Is("json") || section.Is("lang"))
        {
            declarations.Add(section);
        }
        else
        {
            binder.ReportUnknown(
                section,
                [.. Kinds.All.Select(known => known.Key), .. kinds.Select(known => known.Id), "json", "lang"]
            );
        }

        IReadOnlyList<Entry> Entries() => binder.MapOf(section, "a map, like { Name: value }");
    }
}
