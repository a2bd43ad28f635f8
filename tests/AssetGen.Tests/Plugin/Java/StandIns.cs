using System.Text.RegularExpressions;

namespace AssetGen.Tests.Plugin.Java;

/// <summary>The server's classes as <c>stand-ins.txt</c> gives them for one version.</summary>
internal static partial class StandIns
{
    private static readonly string[] Lines = File.ReadAllLines(
        Repository.PathOf("tests/AssetGen.Tests/Plugin/Java/stand-ins.txt")
    );

    /// <summary>Gives each declaration its own file under the folder.</summary>
    public static void Write(TestProject project, string folder, Version version)
    {
        var sections = string.Join('\n', LinesOf(version))
            .Split("\npackage ")[1..]
            .Select(section => section.Split("\npublic "))
            .ToList();
        var imports = string.Concat(
            sections
                .Select(section => section[0])
                .Concat(["java.util", "java.util.concurrent", "java.util.function"])
                .Select(package => $"import {package}.*;")
        );
        foreach (var section in sections)
        {
            foreach (var declaration in section[1..])
            {
                project.Write(
                    $"{folder}/{section[0].Replace('.', '/')}/{NameOf(declaration)}.java",
                    $"package {section[0]};{imports}\npublic {declaration}"
                );
            }
        }
    }

    /// <summary>Each class, and each member that has witnesses of its own, with their tags.</summary>
    public static IEnumerable<(string Name, string[] Tags)> Witnesses(Version version)
    {
        var owner = "";
        foreach (var line in LinesOf(version))
        {
            var tags = Mark().Match(line).Groups["tags"].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (line.StartsWith("public ", StringComparison.Ordinal))
            {
                yield return (owner = NameOf(line), tags);
            }
            else if (line.StartsWith(' ') && tags.Length > 0)
            {
                yield return ($"{owner}.{Member().Match(line).Value}", tags);
            }
        }
    }

    private static IEnumerable<string> LinesOf(Version version) =>
        Lines.Where(line =>
            Mark().Match(line).Groups is var mark
            && mark["bound"].Value switch
            {
                "since" => version >= Version.Parse(mark["version"].Value),
                "until" => version <= Version.Parse(mark["version"].Value),
                _ => true,
            }
        );

    private static string NameOf(string declaration) =>
        declaration.Split(' ', '<', '(').First(word => char.IsAsciiLetterUpper(word[0]));

    [GeneratedRegex(@" // ((?<bound>since|until) (?<version>[\d.]+): )?(?<tags>.*)$")]
    private static partial Regex Mark();

    [GeneratedRegex(@"\w+(?= =)|\w+\([^)]*\)")]
    private static partial Regex Member();
}
