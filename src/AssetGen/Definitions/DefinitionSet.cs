using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>All that a project declares, checked and with its defaults applied, in the order of its files.</summary>
internal sealed record DefinitionSet(
    PackSettings Settings,
    IReadOnlyList<Definition> Definitions,
    IReadOnlyDictionary<Type, Options> Defaults,
    IReadOnlyList<RawJson> Json,
    IReadOnlyList<LangLine> Lang
)
{
    /// <summary>The author's own kinds. Their definitions have been turned into those of built-in kinds.</summary>
    public IReadOnlyList<OwnKind> OwnKinds { get; init; } = [];

    public IEnumerable<T> All<T>()
        where T : Definition => Definitions.OfType<T>();

    /// <summary>For a definition that a generator derives from another, such as a metal's ingot.</summary>
    public T WithDefaults<T>(T definition)
        where T : Definition => definition.Over(Defaults.GetValueOrDefault(typeof(T)));
}
