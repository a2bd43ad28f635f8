using System.Globalization;
using System.Text;
using AssetGen.Diagnostics;

namespace AssetGen.Formats.Prefabs;

/// <summary>Reads a prefab as a stream, and holds it to what the server's deserializer demands.</summary>
internal sealed class PrefabReader
{
    private const string Axes = "xyz";

    private readonly PrefabOutline outline = new();
    private readonly HashSet<string> faultKinds = [];
    private readonly BlockGrid grid = new();
    private readonly int?[] anchor = new int?[3];
    private readonly int[] least = [int.MaxValue, int.MaxValue, int.MaxValue];
    private readonly int[] most = [int.MinValue, int.MinValue, int.MinValue];
    private readonly SourceFile file;
    private readonly BsonTextReader reader;
    private readonly PrefabNames names;

    private PrefabReader(Stream stream, SourceFile file, string? sought)
    {
        (this.file, reader) = (file, new BsonTextReader(stream, file));
        names = new PrefabNames(reader, outline, sought);
    }

    /// <summary>Whatever the stream holds, the result says so, and nothing is thrown.</summary>
    /// <param name="path">What findings call the file.</param>
    /// <param name="open">Opens the content, which is closed again here.</param>
    public static PrefabOutline Read(string path, Func<Stream> open)
    {
        try
        {
            using var stream = open();
            var outline = new PrefabReader(stream, new SourceFile(path), sought: null).ReadFile();

            // An archive notices damage only when the end of an entry is reached.
            stream.CopyTo(Stream.Null);
            return outline;
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            return new PrefabOutline { IsUnreadable = true };
        }
    }

    /// <summary>Every place at which a string holds <paramref name="sought"/>, where an outline has only the first.</summary>
    public static PrefabOutline Search(SourceFile file, string sought) =>
        new PrefabReader(new MemoryStream(Encoding.UTF8.GetBytes(file.Text)), file, sought).ReadFile();

    /// <summary>The keys of a block or a fluid as constants, so that millions of them allocate nothing.</summary>
    private static string? KnownKey(ReadOnlySpan<char> key, bool isBlock) =>
        key switch
        {
            "x" => "x",
            "y" => "y",
            "z" => "z",
            "name" => "name",
            "rotation" when isBlock => "rotation",
            "support" when isBlock => "support",
            "filler" when isBlock => "filler",
            "components" when isBlock => "components",
            "level" when !isBlock => "level",
            _ => null,
        };

    private PrefabOutline ReadFile()
    {
        try
        {
            HashSet<string> keys = [];
            reader.ReadRoot();
            while (reader.ReadKey())
            {
                var key = reader.Text.ToString();
                reader.ReadValue();
                if (ReadTopValue(key))
                {
                    keys.Add(key);
                }
            }

            CheckWhole(keys);
        }
        catch (BsonTextException broken)
        {
            outline.BreaksOffAt = new(broken.Position, broken.Message);
            outline.Faults.Add(outline.BreaksOffAt);
        }

        return outline;
    }

    /// <summary>False for a key that the game passes over.</summary>
    private bool ReadTopValue(string key)
    {
        switch (key)
        {
            case "version":
                outline.VersionPlace = reader.Place;
                outline.Version = ReadWhole(key);
                return true;
            case "blockIdVersion":
                outline.BlockIdVersion = ReadWhole(key);
                return true;
            case "anchorX" or "anchorY" or "anchorZ":
                outline.LooksLikeOne = true;
                anchor[key[^1] - 'X'] = ReadWhole(key);
                return true;
            case PrefabName.Blocks or PrefabName.Fluids or "entities":
                outline.LooksLikeOne |= key == PrefabName.Blocks;
                ReadList(key);
                return true;
            default:
                reader.Skip();
                return false;
        }
    }

    private void ReadList(string list)
    {
        if (reader.Token != BsonToken.StartArray)
        {
            RefuseValue(list, "a list");
            return;
        }

        while (reader.ReadItem())
        {
            if (reader.Token != BsonToken.StartObject)
            {
                RefuseValue(list, "a list of objects");
            }
            else if (list is PrefabName.Blocks or PrefabName.Fluids)
            {
                ReadCell(isBlock: list == PrefabName.Blocks);
            }
            else if (!names.ReadComponents())
            {
                Refuse(
                    "entity",
                    "the entity that ends here has no 'Transform' among its 'Components'",
                    "An entity has no x, y and z of its own. Place it in the game, and save the prefab from there."
                );
            }
        }
    }

    /// <summary>Reads one block or one fluid.</summary>
    private void ReadCell(bool isBlock)
    {
        Span<int?> position = [null, null, null];
        var (hasName, hasLevel) = (false, false);
        while (reader.ReadKey())
        {
            var key = KnownKey(reader.Text, isBlock);
            reader.ReadValue();
            switch (key)
            {
                case null:
                    reader.Skip();
                    break;
                case "x" or "y" or "z":
                    position[key[0] - 'x'] = ReadWhole(key) ?? int.MinValue;
                    break;
                case "name":
                    hasName = true;
                    ReadName(isBlock);
                    break;
                case "components" when reader.Token == BsonToken.StartObject:
                    names.ReadComponents();
                    break;
                case "components":
                    RefuseValue(key, "an object");
                    break;
                default:
                    hasLevel |= key == "level";
                    ReadWhole(key);
                    break;
            }
        }

        var missing = position switch
        {
            [null, _, _] => "x",
            [_, null, _] => "y",
            [_, _, null] => "z",
            _ when !hasName => "name",
            _ => isBlock || hasLevel ? null : "level",
        };
        if (missing is not null)
        {
            var cell = isBlock ? "block" : "fluid";
            Refuse(cell + missing, $"the {cell} that ends here has no '{missing}'", $"Add '{missing}'.");
        }

        // The least number stands for a value that has been refused already.
        if (position is [> int.MinValue and int x, > int.MinValue and int y, > int.MinValue and int z])
        {
            Occupy([x, y, z], isBlock);
        }
    }

    private void Occupy(ReadOnlySpan<int> position, bool isBlock)
    {
        for (var axis = 0; axis < position.Length; axis++)
        {
            least[axis] = Math.Min(least[axis], position[axis]);
            most[axis] = Math.Max(most[axis], position[axis]);
        }

        if (isBlock && !grid.Add(position[0], position[1], position[2]))
        {
            Refuse(
                "twice",
                $"the block that ends here is the second at {position[0]}, {position[1]}, {position[2]}",
                "Keep one block for each position. Only the builder tools take such a prefab."
            );
        }
    }

    private void ReadName(bool isBlock)
    {
        if (reader.Token != BsonToken.String)
        {
            RefuseValue("name", "a string");
            return;
        }

        var text = reader.Text;
        var mark = isBlock ? text.IndexOf('%') : -1;
        if (
            mark >= 0
            && !(
                float.TryParse(text[..mark], CultureInfo.InvariantCulture, out var chance) && chance is >= 0 and <= 100
            )
        )
        {
            Refuse("chance", $"the chance in '{text}' is no number from 0 to 100", "Write it like '25%Rock_Stone'.");
        }

        names.Add(isBlock ? PrefabName.Blocks : PrefabName.Fluids, text[(mark + 1)..]);
    }

    private int? ReadWhole(string key)
    {
        var value = reader.Whole;
        if (value is null)
        {
            RefuseValue(key, "a whole number");
        }

        return value;
    }

    /// <summary>The anchor may be written after the blocks, so distances are judged at the end.</summary>
    private void CheckWhole(HashSet<string> keys)
    {
        string[] required = ["version", "anchorX", "anchorY", "anchorZ"];
        if (Array.FindAll(required, key => !keys.Contains(key)) is [_, ..] missing)
        {
            outline.Faults.Add(
                new(
                    file.Start,
                    $"it has no '{string.Join("', '", missing)}'",
                    "Add what is missing. An anchor may be 0."
                )
            );
        }

        for (var axis = 0; axis < anchor.Length; axis++)
        {
            var origin = (long?)anchor[axis];
            if (
                least[axis] <= most[axis]
                && (least[axis] - origin < short.MinValue || most[axis] - origin > short.MaxValue)
            )
            {
                outline.Faults.Add(
                    new(
                        file.Start,
                        $"its {Axes[axis]} runs from {least[axis]} to {most[axis]}, which is more than {short.MaxValue} from its anchor at {origin}",
                        "Move the anchor into the prefab."
                    )
                );
            }
        }
    }

    private void RefuseValue(string key, string wanted)
    {
        Refuse(key, $"'{key}' must be {wanted}", $"Write {wanted} here.");
        reader.Skip();
    }

    /// <summary>A script that wrote one block wrongly wrote them all so, and the first is enough to show.</summary>
    private void Refuse(string kind, string message, string cure)
    {
        if (faultKinds.Add(kind))
        {
            outline.Faults.Add(new(reader.Place, message, cure));
        }
    }
}
