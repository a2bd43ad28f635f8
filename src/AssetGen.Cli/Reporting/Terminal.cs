using System.Text;

namespace AssetGen.Cli.Reporting;

/// <summary>All that a command knows of the process around it, so that tests can run commands side by side.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, string WorkingFolder)
{
    /// <summary>A person is reading standard output, as opposed to a pipe or a file.</summary>
    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    public Func<string, string?> Variable { get; init; } = _ => null;

    public Paint OutputPaint => new(OutputIsScreen && AllowsColor);

    public Paint ErrorPaint => new(ErrorIsScreen && AllowsColor);

    private bool AllowsColor => string.IsNullOrEmpty(Variable("NO_COLOR")) && Variable("TERM") != "dumb";

    public static Terminal OfProcess() =>
        new(
            Open(Console.OpenStandardOutput, Console.IsOutputRedirected, () => Console.Out),
            Open(Console.OpenStandardError, Console.IsErrorRedirected, () => Console.Error),
            Environment.CurrentDirectory
        )
        {
            OutputIsScreen = !Console.IsOutputRedirected,
            ErrorIsScreen = !Console.IsErrorRedirected,
            Variable = Environment.GetEnvironmentVariable,
        };

    public string FullPath(string path) =>
        path.Length > 0
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, WorkingFolder))
            : throw new WrongCallException("a path is empty.");

    /// <summary>The shortest way to show a path to someone in the working folder.</summary>
    public string Show(string fullPath) =>
        Path.GetRelativePath(WorkingFolder, fullPath) is var relative && relative.Length < fullPath.Length
            ? relative
            : fullPath;

    /// <summary>A pipe gets UTF-8 on every system; on Windows the console's writer would use a legacy code page.</summary>
    private static TextWriter Open(Func<Stream> stream, bool isRedirected, Func<TextWriter> console) =>
        isRedirected
            ? TextWriter.Synchronized(new StreamWriter(stream(), new UTF8Encoding(false)) { AutoFlush = true })
            : console();
}
