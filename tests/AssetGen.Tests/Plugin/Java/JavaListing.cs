using System.Text.RegularExpressions;

namespace AssetGen.Tests.Plugin.Java;

/// <summary>Classes as <c>javap -protected</c> prints them, in a form in which two listings can be compared.</summary>
internal sealed partial class JavaListing
{
    private readonly Dictionary<string, ListedClass> classes = [];

    public JavaListing(string text)
    {
        foreach (Match found in Declaration().Matches(text.ReplaceLineEndings("\n")))
        {
            var parameters = Split(found.Groups["parameters"].Value).Select(parameter => parameter.Split(' ')[0]);
            var supertypes = found.Groups["supertypes"].Value.Replace(" implements ", ",", StringComparison.Ordinal);
            classes[found.Groups["name"].Value] = new(
                found.Groups["kind"].Value,
                [.. parameters],
                Split(LeadingKeyword().Replace(supertypes, "")),
                [.. found.Groups["member"].Captures.Select(member => member.Value)]
            );
        }
    }

    public IEnumerable<string> Names => classes.Keys;

    /// <summary>Such as <c>public abstract class</c>; null for a class that is not listed.</summary>
    public string? KindOf(string name) => classes.GetValueOrDefault(name)?.Kind;

    /// <summary>The class with its type parameters numbered, and then everything that it extends or implements.</summary>
    public List<string> TypesOf(string name) => [.. Lineage(Numbered(name)).Select(link => link.Type)];

    /// <summary>Its own members and those that it inherits, with every type variable numbered.</summary>
    public List<string> MembersOf(string name) => [.. Lineage(Numbered(name)).SelectMany(link => link.Members)];

    private string Numbered(string name) =>
        classes[name].Parameters is [_, ..] parameters
            ? $"{name}<{string.Join(", ", parameters.Select((_, index) => $"#{index}"))}>"
            : name;

    private IEnumerable<(string Type, IEnumerable<string> Members)> Lineage(string type)
    {
        var parts = type.Split('<', 2);
        if (!classes.TryGetValue(parts[0], out var listed))
        {
            return [(type, [])];
        }

        var arguments = listed.Parameters.Zip(parts is [_, var rest] ? Split(rest[..^1]) : []).ToDictionary();
        return listed
            .Supertypes.SelectMany(supertype => Lineage(Substitute(supertype, arguments)))
            .Prepend((type, listed.Members.Select(member => Substitute(member, arguments))));
    }

    /// <summary>A variable that is not among <paramref name="arguments"/> is a method's, and is numbered as it appears.</summary>
    private static string Substitute(string text, Dictionary<string, string> arguments)
    {
        Dictionary<string, string> known = new(arguments);
        return TypeVariable()
            .Replace(text, variable =>
            {
                known.TryAdd(variable.Value, $"%{known.Count - arguments.Count}");
                return known[variable.Value];
            });
    }

    private static string[] Split(string list) => [.. ListEntry().Matches(list).Select(entry => entry.Value.Trim())];

    [GeneratedRegex(
        @"^(?<kind>public [a-z ]+) (?<name>[\w.$]+)(<(?<parameters>([^<>]|(?<depth><)|(?<-depth>>))+)>)?(?<supertypes>.*) \{\n(  (?<member>.*)\n)*\}",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();

    [GeneratedRegex("^( extends |,)")]
    private static partial Regex LeadingKeyword();

    /// <summary>Matches up to a comma that is outside all angle brackets.</summary>
    [GeneratedRegex(@"([^,<>]|(?<depth><)|(?<-depth>>)|(?(depth),|(?!)))+")]
    private static partial Regex ListEntry();

    /// <summary>Classes are printed with their packages, so a bare capitalised word is a type variable or a field's name.</summary>
    [GeneratedRegex(@"(?<![\w.$])[A-Z]\w*(?![\w;])")]
    private static partial Regex TypeVariable();

    private sealed record ListedClass(string Kind, string[] Parameters, string[] Supertypes, string[] Members);
}
