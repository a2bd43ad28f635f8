using System.Buffers;
using System.IO.Hashing;
using System.Text;
using AssetGen.Hosting;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Queries;

/// <summary>
/// Which files of the game or of a mod hold which words, so that a search need not unpack them all. It depends on those
/// files alone, and not on the target or the pack. A word is what stands between white space and JSON's punctuation.
/// </summary>
internal sealed class WordIndex
{
    private const string Separators = " \t\r\n\"{}[],:";

    /// <summary>Numbers are most of a prefab's words, and are left out.</summary>
    private const string NumberSigns = "0123456789.-";

    /// <summary>It can spell any name. A file that could not be read is listed under it too, so that every search tries it.</summary>
    private const string Escape = "\\u";

    private const int FilesPerBatch = 512;

    private static readonly SearchValues<char> SeparatorValues = SearchValues.Create(Separators);
    private static readonly SearchValues<char> NumberValues = SearchValues.Create(NumberSigns);

    private readonly string[] paths;

    /// <summary>For each word: its text, the number of files that hold it, and the steps between their places in the paths.</summary>
    private readonly byte[] table;

    private WordIndex(string[] paths, byte[] table) => (this.paths, this.table) = (paths, table);

    /// <summary>The files' checksums are the key, so a changed file never finds an entry that was made before.</summary>
    public static WordIndex Of(Neighbour neighbour, string[] paths, UserCache cache)
    {
        var checksums = new uint?[paths.Length];
        Work.ForEach(paths.Length, file => checksums[file] = neighbour.ChecksumOf(paths[file]));
        var inputs = new Fingerprint().Add(nameof(WordIndex));
        for (var file = 0; file < paths.Length; file++)
        {
            inputs.Add(paths[file]).Add(checksums[file] ?? -1L);
        }

        if (cache.Find(inputs) is { } kept)
        {
            return new(paths, kept);
        }

        var table = Tabulate(paths.Length, file =>
            neighbour.Read(paths[file]) is { } content && Crc32.HashToUInt32(content) == checksums[file]
                ? WordsOf(content)
                : [Escape]
        );
        cache.Keep(inputs, table);
        return new(paths, table);
    }

    /// <summary>The files that hold one of these texts in any case, or a pattern that matches one, and perhaps a few more.</summary>
    public HashSet<string> FilesThatMayHold(string[] texts)
    {
        // A text with separators is spread over several words, of which the longest says most.
        var parts = Array.ConvertAll(texts, text => text.Split([.. Separators]).MaxBy(part => part.Length) ?? "");
        if (Array.Exists(parts, part => !part.ContainsAnyExcept(NumberValues)))
        {
            return [.. paths];
        }

        var wanted = SearchValues.Create([.. parts, Escape], StringComparison.OrdinalIgnoreCase);
        HashSet<string> found = [];
        using var reader = new BinaryReader(new MemoryStream(table));
        while (reader.BaseStream.Position < table.Length)
        {
            var word = reader.ReadString();
            var isWanted = word.ContainsAny(wanted) || (NamePatterns.IsPattern(word) && MatchesAny(word, texts));
            for (var (left, file) = (reader.Read7BitEncodedInt(), 0); left > 0; left--)
            {
                file += reader.Read7BitEncodedInt();
                if (isWanted)
                {
                    found.Add(paths[file]);
                }
            }
        }

        return found;
    }

    private static bool MatchesAny(string pattern, string[] texts) =>
        Array.Exists(texts, text => NamePatterns.Matches(pattern, text));

    private static byte[] Tabulate(int count, Func<int, HashSet<string>> wordsOf)
    {
        Dictionary<string, List<int>> holders = [];
        for (var first = 0; first < count; first += FilesPerBatch)
        {
            var batch = new HashSet<string>[Math.Min(FilesPerBatch, count - first)];
            Work.ForEach(batch.Length, place => batch[place] = wordsOf(first + place));
            for (var place = 0; place < batch.Length; place++)
            {
                foreach (var word in batch[place])
                {
                    if (!holders.TryGetValue(word, out var files))
                    {
                        holders[word] = files = [];
                    }

                    files.Add(first + place);
                }
            }
        }

        var table = new MemoryStream();
        using var writer = new BinaryWriter(table);
        foreach (var (word, files) in holders)
        {
            writer.Write(word);
            writer.Write7BitEncodedInt(files.Count);
            for (var place = 0; place < files.Count; place++)
            {
                writer.Write7BitEncodedInt(files[place] - (place == 0 ? 0 : files[place - 1]));
            }
        }

        return table.ToArray();
    }

    private static HashSet<string> WordsOf(byte[] content)
    {
        HashSet<string> words = [];
        var lookup = words.GetAlternateLookup<ReadOnlySpan<char>>();
        var buffer = ArrayPool<char>.Shared.Rent(content.Length);
        ReadOnlySpan<char> rest = buffer.AsSpan(0, Encoding.UTF8.GetChars(content, buffer));
        while (rest.IndexOfAnyExcept(SeparatorValues) is >= 0 and var start)
        {
            var length = rest[start..].IndexOfAny(SeparatorValues);
            var word = length < 0 ? rest[start..] : rest.Slice(start, length);

            // A lone star matches every name, but in the middle of a string it is arithmetic.
            var isArithmetic = word is "*" && rest[..start] is not [.., '"'];
            if (word.ContainsAnyExcept(NumberValues) && !isArithmetic)
            {
                lookup.Add(word);
            }

            rest = rest[(start + word.Length)..];
        }

        ArrayPool<char>.Shared.Return(buffer);
        return words;
    }
}
