using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game.Shapes;

namespace AssetGen.Analysis;

/// <summary>A value of a JSON file, with what the game takes in its place.</summary>
/// <param name="key">The key that it stands under. An entry of a list has the list's key.</param>
/// <param name="value">The value as it is written.</param>
/// <param name="declared">What its place takes. That is <see cref="JsonType.Any"/> where nothing is known.</param>
internal sealed class TypedValue(string key, JsonElement value, JsonType declared)
{
    public string Key => key;

    public JsonElement Value => value;

    /// <summary>A <c>null</c> is of no kind.</summary>
    public JsonKinds Kind { get; } = value.KindOf();

    /// <summary>Null unless it is a string. It is decoded once, for the checks and for the index.</summary>
    public string? Text => Kind == JsonKinds.Text ? field ??= value.GetString() : null;

    public JsonType Declared { get; } = declared;

    /// <summary>
    /// <see cref="Declared"/>, narrowed to the alternative that fits the value. Where none fits, it is the type that
    /// the value fails.
    /// </summary>
    public JsonType Type { get; set; } = declared;

    /// <summary>For an object with known keys, the shape of the form that it has.</summary>
    public NamedShape? Shape { get; set; }

    /// <summary>The traits of its key and of its type.</summary>
    public Traits Traits { get; set; }

    /// <summary>Whether a parent asset may supply the keys that it leaves out.</summary>
    public bool Inherits { get; set; }

    /// <summary>The object or list that holds it; null at the top.</summary>
    public TypedValue? Outer { get; init; }

    /// <summary>The shape that has its key.</summary>
    public NamedShape? Owner { get; init; }

    /// <summary>What its object's shape says of its key; null for a key that the shape does not list.</summary>
    public ShapeKey? Listed { get; init; }

    /// <summary>Its entry, where it stands directly in an object.</summary>
    public JsonProperty Entry { get; init; }

    /// <summary>How many objects lie around it.</summary>
    public int Depth { get; init; }

    /// <summary>The values that it holds, without the game's comments, whose keys start with <c>$</c>.</summary>
    public IReadOnlyList<TypedValue> Inner { get; set; } = [];

    /// <summary>Whether the value is of a kind that its place takes.</summary>
    public bool Fits => (Type.Kinds & Kind) != 0;

    /// <summary>This value and all that it holds, in the order of the file.</summary>
    public List<TypedValue> Flatten()
    {
        List<TypedValue> all = [];
        AddTo(all);
        return all;
    }

    /// <summary>The innermost value whose text, or whose key, holds a byte of the file.</summary>
    public TypedValue At(JsonFile file, int offset) =>
        Inner.FirstOrDefault(inner => inner.Holds(file, offset))?.At(file, offset) ?? this;

    private bool Holds(JsonFile file, int offset)
    {
        var (start, end) = file.BytesOf(value);
        var isEntry = Outer?.Kind == JsonKinds.Object;
        return offset >= (isEntry ? file.BytesOf(Entry).Start : start) && offset < end;
    }

    private void AddTo(List<TypedValue> all)
    {
        all.Add(this);
        for (var i = 0; i < Inner.Count; i++)
        {
            Inner[i].AddTo(all);
        }
    }
}
