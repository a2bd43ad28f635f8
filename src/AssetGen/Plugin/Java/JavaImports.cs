using AssetGen.Game.Plugin;

namespace AssetGen.Plugin.Java;

/// <summary>The classes that one file uses.</summary>
internal sealed class JavaImports
{
    private readonly SortedSet<string> classes = new(StringComparer.Ordinal);

    public List<string> All => [.. classes];

    /// <summary>
    /// Imports each class of a type, which is in the notation of <see cref="ServerClasses"/>, and gives the type as
    /// code spells it.
    /// </summary>
    public string Use(string type)
    {
        if (type.AsSpan().IndexOfAny("<>, ") is >= 0 and var at)
        {
            return Use(type[..at]) + type[at] + Use(type[(at + 1)..]);
        }

        var name = ServerClasses.Spell(type);
        if (name.Contains('.'))
        {
            classes.Add(name.Split('$')[0]);
        }

        return name[(name.LastIndexOf('.') + 1)..].Replace('$', '.');
    }
}
