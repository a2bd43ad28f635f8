namespace AssetGen.Game.Shapes;

/// <summary>The ways in which a key may spell a prefab. The game has a different one for nearly each use.</summary>
[Flags]
internal enum PrefabSpellings
{
    None = 0,

    /// <summary>A file's path with its ending, like <c>Trees/Oak.prefab.json</c>.</summary>
    File = 1,

    /// <summary>A file's path without its ending, like <c>Trees/Oak</c>.</summary>
    Stem = 2,

    /// <summary>A folder's path, which stands for every prefab under it.</summary>
    Folder = 4,

    /// <summary>A folder's path that ends in a slash, like <c>Trees/</c>.</summary>
    Slash = 8,

    /// <summary>Dots for slashes and no ending, like <c>Trees.Oak</c>. <c>Trees.*</c> is the whole folder.</summary>
    Dotted = 16,
}

/// <summary>The path of a prefab, or of a folder of them.</summary>
/// <param name="roots">
/// The folders that the game may resolve it from, each from the pack's root. The usual one is first, and a
/// <c>*</c> stands for a world's name.
/// </param>
/// <param name="spellings">What the key takes.</param>
internal sealed class PrefabType(string[] roots, PrefabSpellings spellings) : JsonType
{
    /// <summary>In the order of their bits.</summary>
    private static readonly string[] SpellingNames = ["file", "stem", "folder", "slash", "dotted"];

    public string[] Roots => roots;

    public PrefabSpellings Spellings => spellings;

    public override JsonKinds Kinds => JsonKinds.Text;

    /// <summary>A word that ends in a slash is a root. Null without a root or a spelling, or for an unknown word.</summary>
    public static PrefabType? Parse(string[] words)
    {
        var roots = Array.FindAll(words, word => word.EndsWith('/'));
        var spellings = PrefabSpellings.None;
        foreach (var word in words.Except(roots))
        {
            if (Array.IndexOf(SpellingNames, word) is not (>= 0 and var bit))
            {
                return null;
            }

            spellings |= (PrefabSpellings)(1 << bit);
        }

        return roots is [] || spellings == PrefabSpellings.None ? null : new(roots, spellings);
    }
}
