using System.Text.RegularExpressions;

namespace AssetGen.Tests;

/// <summary>Holds the folders of <c>src/AssetGen</c> to the table in <c>docs/maintainers/architecture.md</c>.</summary>
public sealed partial class ArchitectureTests
{
    private static readonly Dictionary<string, string[]> MayUse = Row()
        .Matches(File.ReadAllText(Repository.PathOf("docs/maintainers/architecture.md")))
        .ToDictionary(
            row => row.Groups["folder"].Value,
            row => row.Groups["uses"].Value.Split(", ").Where(name => char.IsUpper(name[0])).ToArray()
        );

    public static TheoryData<string> Folders =>
        [.. Directory.GetDirectories(Repository.PathOf("src/AssetGen")).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Folders))]
    public void A_folder_uses_only_what_it_may(string folder)
    {
        // Inside namespace AssetGen, another folder's type needs its name in a using or in front of the type.
        var others = string.Join('|', MayUse.Keys.Except(Reach(folder)).DefaultIfEmpty("None"));
        var compiler = Reach(folder).Contains(nameof(Compiler)) ? "" : @"|(?<![\w.])Compiler\.";
        var forbidden = new Regex(
            $@"\bAssetGen\.({others})\b|(?<![\w.])({others})\.(\w+\.)*({string.Join('|', TypesOutside(folder))})\b{compiler}"
        );

        var offences = Directory
            .GetFiles(Repository.PathOf("src/AssetGen/" + folder), "*.cs", SearchOption.AllDirectories)
            .SelectMany(path =>
                forbidden.Matches(File.ReadAllText(path)).Select(match => $"{Path.GetFileName(path)}: {match}")
            );

        Assert.Empty(offences);
    }

    private static IEnumerable<string> Reach(string folder) => MayUse[folder].SelectMany(Reach).Append(folder);

    private static IEnumerable<string> TypesOutside(string folder) =>
        typeof(Compiler)
            .Assembly.GetTypes()
            .Where(type => !type.IsNested && type.Namespace?.Split('.') is ["AssetGen", var own, ..] && own != folder)
            .Select(type => type.Name.Split('`')[0]);

    [GeneratedRegex(@"^\| `(?<folder>[A-Z]\w+)` \|.*\| (?<uses>[^|]+) \|$", RegexOptions.Multiline)]
    private static partial Regex Row();
}
