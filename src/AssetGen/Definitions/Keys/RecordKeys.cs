using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using AssetGen.Diagnostics;

namespace AssetGen.Definitions.Keys;

/// <summary>The keys of a record, read from its properties. The readers, the schema and the manual all follow it.</summary>
internal sealed class RecordKeys
{
    // A memo of facts about types, which no build can change.
    private static readonly ConcurrentDictionary<Type, RecordKeys> Known = new();

    private readonly Dictionary<string, Key> byName = new(StringComparer.OrdinalIgnoreCase);

    private RecordKeys(Type type)
    {
        Type = type;
        Keys =
        [
            .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Where(property => property.CanWrite)
                .Select(property => new Key(property)),
        ];
        foreach (var key in Keys)
        {
            byName[key.Name] = key;
            foreach (var spelling in key.Spellings)
            {
                byName.TryAdd(spelling, key);
            }
        }
    }

    public Type Type { get; }

    public IReadOnlyList<Key> Keys { get; }

    public IEnumerable<Key> Shorthands => Keys.Where(key => key.Rules.Shorthand);

    /// <summary>The key whose id stands for the whole group in the game's file, where it has one.</summary>
    public Key? Reference => Keys.FirstOrDefault(key => key.Rules.Form == GameForm.Reference);

    /// <summary>Of two shorthands, a list stands for the one that takes a list.</summary>
    public Key? ShorthandFor(bool isList) =>
        Shorthands.FirstOrDefault(key => key.Value.Sort == ValueSort.List == isList) ?? Shorthands.FirstOrDefault();

    public static RecordKeys Of(Type type) => Known.GetOrAdd(type, static type => new RecordKeys(type));

    public Key? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>A record's constructors only put values, so none needs to run.</summary>
    public Options Create(GivenKey[] given, SourcePosition position) =>
        (Options)RuntimeHelpers.GetUninitializedObject(Type) with
        {
            Given = given,
            Position = position,
        };
}

internal sealed class Key(PropertyInfo property)
{
    public PropertyInfo Property { get; } = property;

    public string Name { get; } = JsonNamingPolicy.CamelCase.ConvertName(property.Name);

    public KeyAttribute Rules { get; } = property.GetCustomAttribute<KeyAttribute>() ?? new();

    /// <summary>The steps to its place in the game's file; none for a key that a generator writes.</summary>
    public string[] GamePath => field ??= Rules.Game?.Split('.') ?? [];

    /// <summary>Only editors ask, so a build does not read these.</summary>
    public IReadOnlyList<NamesAttribute> Names => field ??= NamesAttribute.On(Property);

    /// <summary>Its name, and then the others that it goes by.</summary>
    public IEnumerable<string> Spellings => new[] { Name, Rules.Alias, OtherSpellings.OfKey(Name) }.OfType<string>();

    public KeyType Value { get; } = KeyType.Of(property.PropertyType);
}
