using AssetGen.Definitions;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;

namespace AssetGen.Loading.OwnKinds;

/// <summary>One definition of an author's own kind, with a value for each parameter.</summary>
/// <param name="Id">The definition's id.</param>
/// <param name="Position">Where it is defined; for the part of a metal, where the metal is.</param>
/// <param name="Arguments">By each parameter's name as it was declared.</param>
/// <param name="Set">The patch for the items that the template yields.</param>
internal sealed record OwnKindCall(
    string Id,
    SourcePosition Position,
    IReadOnlyDictionary<string, object?> Arguments,
    Entry? Set
)
{
    /// <summary>Each of <paramref name="fallbacks"/> supplies the keys that those before it lack. Null after a fault.</summary>
    public static OwnKindCall? Bind(
        OwnKind kind,
        Entry entry,
        IReadOnlyList<Entry> fallbacks,
        DiagnosticBag diagnostics
    )
    {
        var binder = new Binder(diagnostics);
        List<Entry> given =
        [
            .. binder.MapOf(entry, "a map of keys, like { key: value }").Unique("the key", diagnostics),
        ];
        CheckKeys(kind, given, diagnostics);
        given = [.. given.Concat(fallbacks).Where(key => !key.Value.IsNull)];

        var isSound =
            new ScalarBinder(diagnostics).BindFormat(entry.Key, Definitions.Shapes.TextFormat.Id, entry.Position)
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
            arguments[name] = source is null ? null : binder.Bind(parameter.Shape, parameter.Rules, source);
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

        return isSound ? new(entry.Key, entry.Position, arguments, given.Find(key => key.Is("set"))) : null;
    }

    public static void CheckKeys(OwnKind kind, IEnumerable<Entry> keys, DiagnosticBag diagnostics)
    {
        string[] known = [.. kind.Parameters.Keys, "set"];
        foreach (var key in keys.Where(key => !known.Any(key.Is)))
        {
            new Binder(diagnostics).ReportUnknown(key, known);
        }
    }
}
