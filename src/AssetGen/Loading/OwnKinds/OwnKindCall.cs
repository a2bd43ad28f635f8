using AssetGen.Definitions;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;

namespace AssetGen.Loading.OwnKinds;

/// <summary>One definition of an author's own kind, with a value for each parameter.</summary>
/// <param name="Id">The definition's id.</param>
/// <param name="Position">Where it is defined; for the part of a material, where that is.</param>
/// <param name="Arguments">By each parameter's name as it was declared.</param>
/// <param name="Others">Its keys that are no parameters, and then those of its kind's defaults.</param>
internal sealed record OwnKindCall(
    string Id,
    SourcePosition Position,
    IReadOnlyDictionary<string, object?> Arguments,
    IReadOnlyList<Entry> Others
)
{
    /// <summary>The patch for the items that it yields.</summary>
    public Entry? Set => Others.FirstOrDefault(key => key.Is("set"));

    /// <summary>A parameter that is not given is <paramref name="inherited"/>, or else a default. Null after a fault.</summary>
    public static OwnKindCall? Bind(
        OwnKind kind,
        Entry entry,
        IEnumerable<Entry> inherited,
        IReadOnlyList<Entry> defaults,
        DiagnosticBag diagnostics
    )
    {
        var binder = new Binder(diagnostics);
        List<Entry> given =
        [
            .. binder.MapOf(entry, "a map of keys, like { key: value }").Unique("the key", diagnostics),
        ];
        CheckKeys(kind, given, diagnostics);
        Entry[] others =
        [
            .. given.Concat(defaults).Where(key => !key.Value.IsNull && !kind.Parameters.Keys.Any(key.Is)),
        ];
        given = [.. given.Concat(inherited).Concat(defaults).Where(key => !key.Value.IsNull)];

        var isSound =
            new ScalarBinder(diagnostics).BindFormat(entry.Key, Definitions.Keys.TextFormat.Id, entry.Position)
            is not null;
        Dictionary<string, object?> arguments = [];
        foreach (var (name, parameter) in kind.Parameters)
        {
            var source = given.Find(key => key.Is(name))
                ?? (
                    parameter.FindGiven(nameof(parameter.Default))?.Source is { } usual
                        ? usual with
                        {
                            Key = name,
                        }
                        : null
                );
            arguments[name] = source is null ? null : binder.Bind(parameter.RecordKeys, parameter.Rules, source);
            if (source is null && !parameter.Optional)
            {
                diagnostics.Report(
                    Codes.MissingKey,
                    entry.Position,
                    $"'{entry.Key}' needs '{name}' for {kind.Id}",
                    $"Add '{name}', or give the parameter a default."
                );
            }

            isSound &= arguments[name] is not null || (source is null && parameter.Optional);
        }

        return isSound ? new(entry.Key, entry.Position, arguments, others) : null;
    }

    public static void CheckKeys(OwnKind kind, IEnumerable<Entry> keys, DiagnosticBag diagnostics)
    {
        string[] known = [.. kind.Parameters.Keys, "set"];

        // A family takes an item's keys too, which are checked when the item is bound.
        foreach (var key in keys.Where(key => kind.Item is null && !known.Any(key.Is)))
        {
            new Binder(diagnostics).ReportUnknown(key, known);
        }
    }
}
