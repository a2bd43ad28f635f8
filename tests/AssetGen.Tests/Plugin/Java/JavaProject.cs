using AssetGen.Game;

namespace AssetGen.Tests.Plugin.Java;

/// <summary>Compiles a project's generated Java, and its <c>src/</c>, against the stand-ins of a version.</summary>
internal static class JavaProject
{
    public static Outcome Compile(TestProject project, string? version = null)
    {
        version ??= GameVersions.Newest.ToString();
        StandIns.Write(project, $"stand-ins/{version}", Version.Parse(version));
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
            $"stand-ins/{version}",
            "-Xprefer:source",
            "-d",
            "classes",
            "@sources.txt",
        ];
        return Programs.Run("javac", args, project.Root);
    }

    public static void AssertCompiles(TestProject project, string? version = null)
    {
        var outcome = Compile(project, version);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
    }

    /// <summary>Runs statements in the package <c>p</c>, with a <c>plugin</c> at hand, and gives what they print.</summary>
    public static string Run(TestProject project, string statements, string? version = null)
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
        AssertCompiles(project, version);
        var outcome = Programs.Run("java", ["-cp", "classes", "p.Main"], project.Root);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return outcome.Output.ReplaceLineEndings("\n");
    }
}
