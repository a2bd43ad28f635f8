using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Origins;
using AssetGen.Diagnostics;

namespace AssetGen.Definitions;

/// <summary>
/// A group of keys. It remembers which ones were given, so that <c>defaults</c> fill in only the others, in C# as
/// in YAML.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract record Options
{
    private GivenKey[]? given;

    private protected Options() { }

    /// <summary>Never changed in place, so a copy made by <c>with</c> can share it.</summary>
    internal GivenKey[] Given
    {
        get => given ?? [];
        init => given = value;
    }

    internal SourcePosition Position { get; init; }

    /// <summary>The author's own kind that yielded it, whose tab its items go into.</summary>
    internal string? OwnKind { get; init; }

    /// <summary>Stands for <c>false</c> in place of the whole group.</summary>
    internal bool IsOff { get; init; }

    /// <summary>Leads back here from whatever is generated from these options.</summary>
    internal Origin Origin => new DefinitionOrigin(this);

    /// <summary>True where both are of one type and were given equal values for the same keys.</summary>
    public virtual bool Equals(Options? other) =>
        other?.GetType() == GetType()
        && other.IsOff == IsOff
        && other.Given.Length == Given.Length
        && Given.All(key => other.FindGiven(key.Name) is { } match && Equals(match.Value, key.Value));

    /// <inheritdoc />
    public override int GetHashCode() => HashCode.Combine(GetType(), Given.Length);

    internal bool Has(string property) => FindGiven(property) is not null;

    /// <summary>Where a property's value was written, or else where these options were.</summary>
    internal SourcePosition PositionOf(string property) => FindGiven(property)?.Source?.Value.Position ?? Position;

    /// <summary>The first key or value that reads <paramref name="word"/>, or else where these options were written.</summary>
    internal SourcePosition Locate(string? word = null)
    {
        foreach (var key in Given)
        {
            if (word is not null && key.Source?.Find(word) is { } found)
            {
                return found;
            }
        }

        return Position;
    }

    internal GivenKey? FindGiven(string property)
    {
        foreach (var key in Given)
        {
            if (key.Name == property)
            {
                return key;
            }
        }

        return null;
    }

    private protected T Get<T>(T fallback, [CallerMemberName] string property = "") =>
        FindGiven(property)?.Value is T value ? value : fallback;

    private protected IReadOnlyList<T> GetList<T>([CallerMemberName] string property = "") =>
        Get<IReadOnlyList<T>>([], property);

    private protected IReadOnlyDictionary<string, T> GetMap<T>([CallerMemberName] string property = "") =>
        Get<IReadOnlyDictionary<string, T>>(ReadOnlyDictionary<string, T>.Empty, property);

    /// <summary>For <c>init</c> accessors alone. Null means that the key is not given.</summary>
    private protected void Put(object? value, [CallerMemberName] string property = "")
    {
        var others = Has(property) ? Array.FindAll(Given, key => key.Name != property) : Given;
        given = value is null ? others : [.. others, new GivenKey(property, value)];
    }
}
