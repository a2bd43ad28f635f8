using System.Diagnostics;

namespace AssetGen.Tests.Support;

/// <summary>Other programs that tests start.</summary>
internal static class Programs
{
    /// <summary>The command line as it was just built, for tests that need a process of their own.</summary>
    public static string Tool => Path.Combine(AppContext.BaseDirectory, "AssetGen.Cli.dll");

    public static string? Find(params string[] names) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder =>
                names.Select(name => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            )
            .FirstOrDefault(File.Exists);

    public static Process Start(
        string program,
        IEnumerable<string> args,
        string folder,
        params (string Name, string Value)[] variables
    )
    {
        var start = new ProcessStartInfo(program, args)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public static Outcome Run(
        string program,
        IEnumerable<string> args,
        string folder,
        params (string Name, string Value)[] variables
    )
    {
        using var process = Start(program, args, folder, variables);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} did not end.");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }
}

/// <summary>A test that is reported as skipped where none of these programs is on the PATH.</summary>
public sealed class NeedsProgramFactAttribute : FactAttribute
{
    public NeedsProgramFactAttribute(params string[] names) =>
        Skip = Programs.Find(names) is null ? $"Needs {names[0]}." : null;
}

/// <summary>A test of links, permissions or signals, which Windows handles in other ways.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix system." : null;
}
