namespace AssetGen.Tests.Generators.Java;

/// <summary>Compiles a project's generated Java, and its <c>src/</c>, against the stand-ins.</summary>
internal static class JavaProject
{
    public static Outcome Compile(TestProject project)
    {
        WriteStandIns(project);
        project.Write(
            "sources.txt",
            string.Join(
                '\n',
                project
                    .Files()
                    .Where(path =>
                        path.EndsWith(".java", StringComparison.Ordinal)
                        && !path.StartsWith("stand-ins/", StringComparison.Ordinal)
                    )
            )
        );

        // ASCII, because generated code must compile whatever the system's encoding is.
        string[] args =
        [
            "-J-XX:TieredStopAtLevel=1",
            "-Xlint:all",
            "-Werror",
            "-encoding",
            "US-ASCII",
            "-sourcepath",
            "stand-ins",
            "-d",
            "classes",
            "@sources.txt",
        ];
        return Programs.Run("javac", args, project.Root);
    }

    public static void AssertCompiles(TestProject project)
    {
        var outcome = Compile(project);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
    }

    /// <summary>Runs statements in the package <c>p</c>, with a <c>plugin</c> at hand, and gives what they print.</summary>
    public static string Run(TestProject project, string statements)
    {
        project.Write(
            "src/p/Main.java",
            $$"""
            package p;
            import com.hypixel.hytale.server.core.command.system.*;
            import com.hypixel.hytale.server.core.plugin.*;
            import java.util.*;
            public class Main {
                public static void main(String[] words) {
                    JavaPlugin plugin = new JavaPlugin(null) {};
                    {{statements}}
                }
            }
            """
        );
        AssertCompiles(project);
        var outcome = Programs.Run("java", ["-cp", "classes", "p.Main"], project.Root);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return outcome.Output.ReplaceLineEndings("\n");
    }

    private static void WriteStandIns(TestProject project)
    {
        var sections = File.ReadAllText(Repository.PathOf("tests/AssetGen.Tests/Generators/Java/stand-ins.txt"))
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
                var name = declaration.Split(' ', '<', '(').First(word => char.IsAsciiLetterUpper(word[0]));
                project.Write(
                    $"stand-ins/{section[0].Replace('.', '/')}/{name}.java",
                    $"package {section[0]};{imports}\npublic {declaration}"
                );
            }
        }
    }
}
