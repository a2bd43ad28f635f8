using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;
using AssetGen.Storage;

namespace AssetGen.Loading;

/// <summary>The top-level entries of all a project's files, gathered by key.</summary>
internal sealed class Declarations(DiagnosticBag diagnostics)
{
    private readonly List<Entry> entries = [];

    public IReadOnlyList<Entry> Entries => entries;

    /// <summary>These top-level keys mean nothing, so that anchors have a place.</summary>
    public static bool IsFreeKey(string key) => key is ['x' or 'X', '-', ..] or ['.' or '$', ..];

    public Declarations Copy(DiagnosticBag findings)
    {
        var copy = new Declarations(findings);
        copy.entries.AddRange(entries);
        return copy;
    }

    public void Add(Entry section) => entries.Add(section);

    public void Add(IEnumerable<Node> documents)
    {
        foreach (var document in documents.Where(document => !document.IsNull))
        {
            if (document is MapNode map)
            {
                entries.AddRange(map.Entries.Where(entry => !IsFreeKey(entry.Key)));
            }
            else
            {
                diagnostics.Report(
                    Codes.BadValue,
                    document.Position,
                    "a file of definitions must be a map of keys",
                    "Start with a kind, like 'metals:', and indent its definitions under it."
                );
            }
        }
    }

    /// <summary>The entries under a key that any number of files may add to.</summary>
    public IEnumerable<Entry> Under(string key) =>
        entries
            .Where(entry => entry.Is(key))
            .SelectMany(entry => new Binder(diagnostics).MapOf(entry, "a map, like { Name: value }"));

    /// <summary>
    /// Hands a key over to an author's own kind. So theirs wins over a built-in kind of that name, and a kind that
    /// a later version adds cannot break their project.
    /// </summary>
    public IReadOnlyList<Entry> Take(string key)
    {
        List<Entry> taken = [.. Under(key)];
        entries.RemoveAll(entry => entry.Is(key));
        return taken;
    }

    public IReadOnlyList<Entry> TakeDefaults(string key)
    {
        var all = Take("defaults");
        entries.AddRange(
            all.Where(entry => !entry.Is(key))
                .Select(other => new Entry("defaults", other.Position, new MapNode([other], other.Position)))
        );
        return
        [
            .. all.Where(entry => entry.Is(key))
                .SelectMany(entry => new Binder(diagnostics).MapOf(entry, "a map of keys")),
        ];
    }

    public PackSettings BindSettings()
    {
        const string Severities = nameof(PackSettings.Diagnostics);
        const string ByPath = nameof(PackSettings.DiagnosticsByPath);
        string[] shared = [nameof(PackSettings.Vars), Severities, ByPath];
        var recordKeys = RecordKeys.Of(typeof(PackSettings));
        var given = entries.FindAll(entry => recordKeys.Find(entry.Key) is not null && !shared.Any(entry.Is));
        var severities = Under(Severities).ToList();
        Gather(nameof(PackSettings.Vars), [.. Under(nameof(PackSettings.Vars))]);
        Gather(Severities, severities.FindAll(code => code.Value is not MapNode));
        Gather(ByPath, [.. severities.Where(code => code.Value is MapNode), .. Under(ByPath)]);
        var start = entries.FirstOrDefault()?.Position ?? SourcePosition.Of(ProjectFolder.SettingsFile);
        return (PackSettings)new Binder(diagnostics).BindOptions(recordKeys, given, start);

        void Gather(string key, List<Entry> inner)
        {
            if ((entries.Find(entry => entry.Is(key)) ?? inner.FirstOrDefault()) is { Position: var position })
            {
                given.Add(new(key, position, new MapNode(inner, position)));
            }
        }
    }
}
