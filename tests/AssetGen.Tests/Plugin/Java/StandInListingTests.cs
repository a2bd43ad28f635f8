using System.Formats.Tar;
using System.IO.Compression;

namespace AssetGen.Tests.Plugin.Java;

/// <summary>Holds the stand-ins to the signatures that were listed from the jar of 0.5.6.</summary>
public sealed class StandInListingTests
{
    [SharedJavaFact]
    public void The_stand_ins_of_0_5_are_as_the_servers_jar_has_them()
    {
        var (ours, server) = (ListStandIns(new Version(0, 5)), ReadServerListing());
        var witnessed = StandIns
            .Witnesses(new Version(0, 5))
            .Where(standIn => standIn.Tags.Contains("listing-0.5"))
            .Select(standIn => standIn.Name);
        var listed = ours.Names.Where(name => server.KindOf(name) is not null).ToList();

        Assert.Equal("", string.Join('\n', listed.SelectMany(name => Differences(name, ours, server))));

        // Validator is only named in the signatures of other classes.
        Assert.Equal(
            ["Validator"],
            witnessed.Select(name => name.Split('.')[0]).Except(listed.Select(name => name.Split('.')[^1]))
        );
    }

    [Theory]
    [InlineData("public abstract class p.A<T> implements p.I<p.B> {\n  public T get(p.B);\n}", null)]
    [InlineData("public class p.A<T> {\n}", "p.A is a public abstract class")]
    [InlineData("public abstract class p.A<T> implements p.I<p.C> {\n}", "p.A is no p.I<p.C>")]
    [InlineData("public abstract class p.A<T> {\n  public T get(T);\n}", "p.A has no public #0 get(#0);")]
    [InlineData(
        "public abstract class p.A<T> {\n  protected p.A(int);\n}",
        "p.A also leaves public abstract void run(); to its subclasses"
    )]
    public void The_comparison_sees_each_sort_of_difference(string standIn, string? difference)
    {
        var server = new JavaListing(
            """
            public abstract class p.A<Value> extends p.Base<p.B, Value> {
              protected p.A(int);
            }
            public abstract class p.Base<Key, Result> implements p.I<Key> {
              public Result get(Key);
              public abstract void run();
            }
            """
        );

        Assert.Equal(difference, Differences("p.A", new(standIn), server).SingleOrDefault());
    }

    private static IEnumerable<string> Differences(string name, JavaListing ours, JavaListing server)
    {
        if (ours.KindOf(name) != server.KindOf(name))
        {
            yield return $"{name} is a {server.KindOf(name)}";
        }

        foreach (var type in ours.TypesOf(name).Except(server.TypesOf(name)))
        {
            yield return $"{name} is no {type}";
        }

        var (ourMembers, serverMembers) = (ours.MembersOf(name), server.MembersOf(name));
        foreach (var member in ourMembers.Where(member => !IsScaffolding(member)).Except(serverMembers))
        {
            yield return $"{name} has no {member}";
        }

        // Generated Java extends such a class, and would not compile against the jar with a method left out.
        if (
            ourMembers.Exists(member =>
                member.Contains($" {name}(", StringComparison.Ordinal) && !IsScaffolding(member)
            )
        )
        {
            foreach (var member in LeftAbstract(serverMembers).Except(LeftAbstract(ourMembers)))
            {
                yield return $"{name} also leaves {member} to its subclasses";
            }
        }
    }

    /// <summary>Only the tests use these members, or javac adds them as a default constructor.</summary>
    private static bool IsScaffolding(string member) =>
        member.Contains(" standIn", StringComparison.Ordinal)
        || (member.Split(' ') is [_, var constructor] && constructor.EndsWith("();", StringComparison.Ordinal));

    /// <summary>Subclasses come first in a lineage, so the first declaration of a method is the one that counts.</summary>
    private static IEnumerable<string> LeftAbstract(List<string> members) =>
        members
            .Where(member => member.Contains('(', StringComparison.Ordinal))
            .DistinctBy(member => member[member.LastIndexOf(' ', member.IndexOf('(', StringComparison.Ordinal))..])
            .Where(member => member.Contains(" abstract ", StringComparison.Ordinal));

    private static JavaListing ListStandIns(Version version)
    {
        using var project = new TestProject();
        StandIns.Write(project, "src", version);
        project.Write("sources.txt", string.Join('\n', project.Files()));
        var compiled = Programs.Run(
            "javac",
            ["-J-XX:TieredStopAtLevel=1", "-d", "classes", "@sources.txt"],
            project.Root
        );
        Assert.True(compiled.ExitCode == 0, compiled.Error);
        var classes = project.Files("classes");
        return new(Programs.Run("javap", ["-protected", .. classes], project.PathOf("classes")).Output);
    }

    private static JavaListing ReadServerListing()
    {
        using var archive = new GZipStream(
            File.OpenRead(SharedData.PathOf("game/api-signatures-0.5.6.tar.gz")),
            CompressionMode.Decompress
        );
        using var folder = new TestProject();
        TarFile.ExtractToDirectory(archive, folder.Root, overwriteFiles: true);
        return new(string.Concat(folder.Files().Select(folder.Read)));
    }

    private sealed class SharedJavaFactAttribute : FactAttribute
    {
        public SharedJavaFactAttribute() =>
            Skip = SharedData.SkipReason ?? (Programs.Find("javap") is null ? "Needs javap." : null);
    }
}
