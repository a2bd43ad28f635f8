using System.Runtime.InteropServices;
using System.Text;

namespace AssetGen.Cli.Reporting;

/// <summary>All that a command knows of the process around it, so that tests can run commands side by side.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, string WorkingFolder)
{
    /// <summary>A person is reading standard output, as opposed to a pipe or a file.</summary>
    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    public Func<string, string?> Variable { get; init; } = _ => null;

    /// <summary>Has Ctrl+C call an action and no longer end the process, until the result is disposed.</summary>
    public Func<Action, IDisposable?> OnInterrupt { get; init; } = _ => null;

    public Paint OutputPaint => new(OutputIsScreen && AllowsColor);

    public Paint ErrorPaint => new(ErrorIsScreen && AllowsColor);

    private bool AllowsColor => string.IsNullOrEmpty(Variable("NO_COLOR")) && UnderstandsEscapes;

    /// <summary>The old console of Windows prints escape codes as they are; its successors all set one of these.</summary>
    private bool UnderstandsEscapes =>
        Variable("TERM") != "dumb"
        && (
            !OperatingSystem.IsWindows()
            || (Variable("WT_SESSION") ?? Variable("TERM_PROGRAM") ?? Variable("TERM")) is not null
        );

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
            OnInterrupt = action => PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
                {
                    signal.Cancel = true;
                    action();
                }),
        };

    /// <summary>A program gets the text as it is. On a screen, no control character in it may move the cursor.</summary>
    public void WriteDocument(string text) =>
        Output.Write(
            OutputIsScreen
                ? string.Join(
                    '\n',
                    text.Split('\n').Select(line => string.Join('\t', line.Split('\t').Select(TextFinding.Printable)))
                )
                : text
        );

    public string FullPath(string path) =>
        path.Length > 0
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, WorkingFolder))
            : throw new WrongCallException("a path is empty.");

    /// <summary>The shortest way to show a path to someone in the working folder.</summary>
    public string Show(string fullPath)
    {
        var relative = Path.GetRelativePath(WorkingFolder, fullPath);
        return TextFinding.Printable(relative.Length < fullPath.Length ? relative : fullPath);
    }

    /// <summary>A pipe gets UTF-8 on every system; on Windows the console's writer would use a legacy code page.</summary>
    private static TextWriter Open(Func<Stream> stream, bool isRedirected, Func<TextWriter> console) =>
        isRedirected
            ? TextWriter.Synchronized(new StreamWriter(stream(), new UTF8Encoding(false)) { AutoFlush = true })
            : console();
}
