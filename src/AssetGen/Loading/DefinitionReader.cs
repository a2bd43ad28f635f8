using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Binding;

namespace AssetGen.Loading;

/// <summary>Binds the gathered declarations: each kind over its defaults, then <c>json</c> and <c>lang</c>.</summary>
internal sealed class DefinitionReader(
    Declarations declarations,
    IReadOnlyList<string> ownKinds,
    DiagnosticBag diagnostics
)
{
    private static readonly string[] Sections = ["defaults", "json", "kinds", "lang"];

    private readonly Binder binder = new(diagnostics);
    private readonly ScalarBinder scalars = new(diagnostics);

    /// <summary>Every key that a file may start a line with.</summary>
    public static IEnumerable<string> TopLevelKeys =>
        [
            .. RecordKeys.Of(typeof(PackSettings)).Keys.Select(key => key.Name),
            .. Sections,
            .. Kinds.All.Select(kind => kind.Key),
        ];

    public DefinitionSet Read(PackSettings settings)
    {
        string[] known = [.. TopLevelKeys, .. ownKinds];
        foreach (var entry in declarations.Entries.Where(entry => !known.Any(entry.Is)))
        {
            binder.ReportUnknown(entry, known);
        }

        var defaults = ReadDefaults();
        return new DefinitionSet(
            settings,
            [.. Kinds.All.SelectMany(kind => ReadKind(kind, defaults.GetValueOrDefault(kind.Type)))],
            defaults,
            [.. ReadJson()],
            [.. ReadLang()]
        );
    }

    private Dictionary<Type, Options> ReadDefaults()
    {
        Dictionary<Type, Options> defaults = [];
        foreach (var entry in declarations.Under("defaults").Unique("the default for", diagnostics))
        {
            if (Kinds.Find(entry.Key) is { } kind)
            {
                defaults[kind.Type] = binder.BindOptions(RecordKeys.Of(kind.Type), entry);
            }
            else
            {
                binder.ReportUnknown(entry, [.. Kinds.All.Select(known => known.Key), .. ownKinds]);
            }
        }

        return defaults;
    }

    private IEnumerable<Definition> ReadKind(Kind kind, Options? defaults)
    {
        foreach (var entry in declarations.Under(kind.Key).Unique("the id", diagnostics))
        {
            if (binder.BindDefinition(RecordKeys.Of(kind.Type), entry)?.Over(defaults) is { } definition)
            {
                RequiredKeys.Check(definition, $"'{definition.Id}'", diagnostics);
                FigureChecks.Check(definition, diagnostics);
                yield return definition;
            }
        }
    }

    private IEnumerable<RawJson> ReadJson()
    {
        foreach (var entry in declarations.Under("json"))
        {
            var path = scalars.BindFormat(entry.Key, TextFormat.Path, entry.Position);
            if (entry.Value is ScalarNode)
            {
                scalars.ReportNoMap(entry, "the file's content as a map, like { Key: value }");
            }
            else if (JsonNodes.From(entry.Value, diagnostics) is { } content && path is not null)
            {
                yield return new RawJson(path, content, entry);
            }
        }
    }

    private IEnumerable<LangLine> ReadLang()
    {
        foreach (var section in declarations.Under("lang"))
        {
            var locale = scalars.BindLocale(section);
            foreach (var line in locale is null ? [] : binder.MapOf(section, "a map from key to text"))
            {
                if (locale is not null && scalars.BindText(line) is { } text)
                {
                    yield return new LangLine(locale, line.Key, text, line.Position);
                }
            }
        }
    }
}
