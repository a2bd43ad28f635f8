using System.Buffers;

namespace AssetGen.Formats.Prefabs;

/// <summary>Gathers the distinct names of one prefab, each with its first place.</summary>
/// <param name="reader">Stands at each string as it is noted.</param>
/// <param name="outline">Takes the names.</param>
/// <param name="sought">For a rename: only the strings that hold this are noted, but at every place.</param>
internal sealed class PrefabNames(BsonTextReader reader, PrefabOutline outline, string? sought)
{
    /// <summary>The game has about 3,000 items, and a large prefab uses a few hundred.</summary>
    public const int Most = 10_000;

    private const int LongestPath = 200;

    private static readonly SearchValues<char> NameLetters = SearchValues.Create(
        "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_*./-"
    );

    private readonly Dictionary<string, HashSet<string>> seen = [];

    /// <summary>Notes the string that the reader stands at. A name that was seen before allocates nothing.</summary>
    public void Add(string key, ReadOnlySpan<char> text)
    {
        if (sought is not null)
        {
            if (text.Contains(sought, StringComparison.OrdinalIgnoreCase))
            {
                outline.Names.Add(new(key, text.ToString(), reader.Place));
            }

            return;
        }

        if (seen.TryGetValue(key, out var texts) && texts.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text))
        {
            return;
        }

        if (outline.Names.Count == Most)
        {
            outline.HasAllNames = false;
            return;
        }

        var name = new PrefabName(key, text.ToString(), reader.Place);
        (texts ?? (seen[key] = [])).Add(name.Text);
        outline.Names.Add(name);
    }

    /// <summary>Reads the object that holds a block's or an entity's components. True where one is a transform.</summary>
    public bool ReadComponents()
    {
        var hasTransform = false;
        while (reader.ReadKey())
        {
            var isComponents = reader.Text is "Components";
            reader.ReadValue();
            if (!isComponents || reader.Token != BsonToken.StartObject)
            {
                reader.Skip();
                continue;
            }

            while (reader.ReadKey())
            {
                var component = reader.Text.ToString();
                hasTransform |= component == "Transform";
                reader.ReadValue();
                ReadValue(component);
            }
        }

        return hasTransform;
    }

    /// <summary>Times, captions and the like are left out, as a prefab may have a different one for each block.</summary>
    private static bool MayBeName(ReadOnlySpan<char> text) =>
        text is [var first, ..] && !char.IsAsciiDigit(first) && !text.ContainsAnyExcept(NameLetters);

    private static string Join(string path, ReadOnlySpan<char> key) =>
        path.Length > LongestPath ? path
        : key.ContainsAnyExceptInRange('0', '9') ? string.Concat(path, ".", key)
        : path + ".*";

    private void ReadValue(string path)
    {
        switch (reader.Token)
        {
            case BsonToken.StartObject:
                while (reader.ReadKey())
                {
                    var inner = Join(path, reader.Text);
                    reader.ReadValue();
                    ReadValue(inner);
                }

                break;
            case BsonToken.StartArray:
                while (reader.ReadItem())
                {
                    ReadValue(path);
                }

                break;
            case BsonToken.String when MayBeName(reader.Text):
                Add(path, reader.Text);
                break;
        }
    }
}
