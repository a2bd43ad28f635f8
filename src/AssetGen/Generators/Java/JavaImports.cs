namespace AssetGen.Generators.Java;

/// <summary>The classes that one file uses.</summary>
internal sealed class JavaImports
{
    public const string ServerCore = "com.hypixel.hytale.server.core.";

    private readonly SortedSet<string> classes = new(StringComparer.Ordinal);

    public List<string> All => [.. classes];

    /// <summary>
    /// Imports each class of a type, and gives the type as code spells it. In <paramref name="type"/>, <c>~</c> stands
    /// for the server's core package and <c>$</c> leads to a nested class.
    /// </summary>
    public string Use(string type)
    {
        if (type.AsSpan().IndexOfAny("<>, ") is >= 0 and var at)
        {
            return Use(type[..at]) + type[at] + Use(type[(at + 1)..]);
        }

        var name = type.Replace("~", ServerCore);
        if (name.Contains('.'))
        {
            classes.Add(name.Split('$')[0]);
        }

        return name[(name.LastIndexOf('.') + 1)..].Replace('$', '.');
    }
}
