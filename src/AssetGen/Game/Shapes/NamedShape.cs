using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace AssetGen.Game.Shapes;

internal sealed class ShapeKey(string name, JsonType type, Traits traits)
{
    public string Name => name;

    public byte[] Utf8Name => field ??= Encoding.UTF8.GetBytes(name);

    public JsonType Type => type;

    public Traits Traits => traits;

    /// <summary>It is a guess, for a form that is not known, and some known forms give the key another type.</summary>
    public bool IsDisputed { get; init; }
}

/// <summary>
/// A part of the game's schema: an object with known keys, or another name for a type.
/// One key may say which of several forms the object has; the
/// keys of the shape itself then hold for every form. Any thread may read it.
/// </summary>
internal sealed class NamedShape(string name, ShapeHistory history)
{
    /// <summary>As a form's name: the form of an object that names none.</summary>
    public const string DefaultForm = "";

    private const int Buckets = 64;

    public string Name => name;

    /// <summary>What the other versions have.</summary>
    public ShapeHistory History => history;

    public Traits Traits { get; set; }

    public JsonType? Alias { get; set; }

    public Dictionary<string, ShapeKey> Keys { get; } = [];

    /// <summary>The type of every key that is not listed; null where the game passes over those.</summary>
    public JsonType? Rest { get; set; }

    /// <summary>The key that names the form.</summary>
    public string? Selector { get; set; }

    public Dictionary<string, JsonType> Forms => field ??= new(StringComparer.OrdinalIgnoreCase);

    /// <summary>False where nothing is known of the name, or it leads back to itself.</summary>
    public bool IsKnown => Alias != JsonType.Any;

    public bool IsClosed => Traits.Has(Traits.Closed) && !Traits.Has(Traits.Open);

    public bool InheritsMostKeys => Keys.Values.Count(key => key.Traits.Has(Traits.Inherited)) > Keys.Count / 2;

    public List<ShapeKey> RequiredKeys => field ??= [.. Keys.Values.Where(key => key.Traits.Has(Traits.Required))];

    /// <summary>Set once all that the alias and the default form lead to has been read.</summary>
    public JsonKinds Kinds { get; set; }

    /// <summary>Where a parent that cannot be seen names the form: the keys on whose type the forms agree.</summary>
    public NamedShape OfUnseenForm => field ??= Guess(takesRareKeys: true);

    /// <summary>Where a plugin or a newer game has the form: the keys that most forms have.</summary>
    public NamedShape OfForeignForm => field ??= Guess(takesRareKeys: false);

    private ConcurrentDictionary<string, NamedShape> Joined => field ??= new();

    /// <summary>Few keys share a length and a first letter, so a search seldom compares more than one.</summary>
    private List<ShapeKey>?[] KeysByBucket => field ??= SortIntoBuckets();

    /// <summary>Makes no string of the entry's name: a large pack has a hundred thousand keys.</summary>
    public ShapeKey? Find(JsonProperty entry)
    {
        var written = JsonMarshal.GetRawUtf8PropertyName(entry);
        if (KeysByBucket[BucketOf(written)] is { } candidates)
        {
            foreach (var key in candidates)
            {
                if (written.SequenceEqual(key.Utf8Name))
                {
                    return key;
                }
            }
        }

        var hasEscapes = written.Contains((byte)'\\');
        return hasEscapes ? Keys.GetValueOrDefault(entry.Name) : null;
    }

    /// <summary>By a key, <c>Key=Form</c> or <c>Key:Value</c>.</summary>
    public Retirement? FindRetired(string name) => history.FindRetired(name);

    /// <summary>A form with the keys that all forms share. Null for an unknown one, or one that is no object.</summary>
    public NamedShape? FormOf(string form) =>
        Forms.TryGetValue(form, out var type) && type is NamedType { Shape: { IsKnown: true, Alias: null } shape } named
            ? Joined.TryGetValue(named.Name, out var known)
                ? known
                : Joined.GetOrAdd(named.Name, Join(shape))
            : null;

    private static int BucketOf(ReadOnlySpan<byte> key) => key is [] ? 0 : (key[0] * 7 + key.Length) % Buckets;

    private List<ShapeKey>?[] SortIntoBuckets()
    {
        var buckets = new List<ShapeKey>?[Buckets];
        foreach (var key in Keys.Values)
        {
            (buckets[BucketOf(key.Utf8Name)] ??= []).Add(key);
        }

        return buckets;
    }

    private NamedShape Join(NamedShape form)
    {
        var joined = new NamedShape(form.Name, history.With(form.History))
        {
            Traits = form.Traits,
            Rest = form.Rest,
            Selector = form.Selector,
        };
        foreach (var key in Keys.Values.Concat(form.Keys.Values))
        {
            joined.Keys[key.Name] = key;
        }

        foreach (var (word, inner) in form.Selector is null ? [] : form.Forms)
        {
            joined.Forms[word] = inner;
        }

        // Whether the selector may be left out has been settled in choosing the form.
        if (Selector is { } selector && selector != form.Selector)
        {
            joined.Keys[selector] = new(selector, JsonType.Any, Traits.Inherited);
        }

        return joined;
    }

    private NamedShape Guess(bool takesRareKeys)
    {
        var guess = new NamedShape(name, history) { Rest = takesRareKeys ? null : JsonType.Any };
        var forms = Forms.Keys.Select(FormOf).OfType<NamedShape>().Distinct().ToList();
        foreach (var uses in forms.SelectMany(form => form.Keys.Values).GroupBy(key => key.Name))
        {
            // The book gives one instance for each text of a type.
            var usual = uses.GroupBy(key => key.Type).MaxBy(same => same.Count())?.ToList() ?? [];
            var isAgreed = usual.Count > forms.Count / 2 || (takesRareKeys && usual.Count == uses.Count());
            if (isAgreed || takesRareKeys)
            {
                var traits = usual[0].Traits & ~Traits.Required;
                guess.Keys[uses.Key] = new(uses.Key, isAgreed ? usual[0].Type : JsonType.Any, traits)
                {
                    IsDisputed = usual.Count < uses.Count(),
                };
            }
        }

        return guess;
    }
}
