using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace AssetGen.Cli.LanguageServer.Transport;

/// <summary>
/// Keeps standard input and output for the protocol alone. A project's C# can open them anew or start a program that
/// inherits them, so they are redirected in the operating system and not only in <see cref="Console"/>.
/// </summary>
internal static class StandardStreams
{
    /// <summary>From here on, the rest of the process reads an empty input and writes to standard error.</summary>
    public static (Stream Input, Stream Output) Take()
    {
        Console.SetIn(TextReader.Null);
        Console.SetOut(Console.Error);
        return OperatingSystem.IsWindows() ? TakeOnWindows() : TakeOnUnix();
    }

    private static (Stream, Stream) TakeOnWindows()
    {
        const int Input = -10;
        const int Output = -11;
        const int Error = -12;
        var taken = (Console.OpenStandardInput(), Console.OpenStandardOutput());
        Require(SetStdHandle(Input, 0) != 0);
        Require(SetStdHandle(Output, GetStdHandle(Error)) != 0);
        return taken;
    }

    private static (Stream, Stream) TakeOnUnix()
    {
        const int Input = 0;
        const int Output = 1;
        const int Error = 2;
        var taken = (Copy(Input, FileAccess.Read), Copy(Output, FileAccess.Write));
        using var nothing = File.OpenHandle("/dev/null");
        Require(Dup2((int)nothing.DangerousGetHandle(), Input) >= 0);
        Require(Dup2(Error, Output) >= 0);
        return taken;

        static FileStream Copy(int descriptor, FileAccess access)
        {
            var copy = Dup(descriptor);
            Require(copy >= 0);
            return new(new SafeFileHandle(copy, ownsHandle: true), access, bufferSize: 0);
        }
    }

    private static void Require(bool succeeded)
    {
        if (!succeeded)
        {
            throw new IOException("standard input and output cannot be redirected.");
        }
    }

    [DllImport("libc", EntryPoint = "dup")]
    private static extern int Dup(int descriptor);

    [DllImport("libc", EntryPoint = "dup2")]
    private static extern int Dup2(int descriptor, int replaced);

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32")]
    private static extern int SetStdHandle(int which, nint handle);
}
