using System.ComponentModel;
using System.Globalization;
using AssetGen.Diagnostics;
using CliWrap;

namespace AssetGen.Generators.Audio;

/// <summary>An Ogg Vorbis file, or why there is none.</summary>
internal sealed record Conversion(byte[]? Ogg, Code? Code = null, string Fault = "");

/// <summary>Converts a sound to Ogg Vorbis.</summary>
/// <param name="Program">Its path, or its name on the PATH.</param>
/// <param name="TimeLimit">For one sound.</param>
internal sealed record FFmpeg(string Program, TimeSpan TimeLimit)
{
    public static FFmpeg Installed { get; } = new("ffmpeg", TimeSpan.FromMinutes(2));

    /// <summary>
    /// The sound goes in and out through pipes, which are the only protocol allowed, and its format is named. So no
    /// name reaches the command line, and a playlist posing as a sound can open neither a file nor an address.
    /// </summary>
    public static string[] ArgumentsFor(string format, bool mono) =>
        [
            .. "-hide_banner -loglevel error -abort_on empty_output -protocol_whitelist pipe".Split(' '),
            .. $"-f {format} -i pipe:0 -map 0:a:0 -ac {(mono ? '1' : '2')} -ar 48000 -c:a libvorbis -q:a 5".Split(' '),
            // Without these, the file would hold a random serial number, the source's tags and FFmpeg's version.
            .. "-map_metadata -1 -fflags +bitexact -flags:a +bitexact -f ogg pipe:1".Split(' '),
        ];

    public Conversion Convert(byte[] sound, string[] arguments)
    {
        using var output = new MemoryStream();
        using var timeout = new CancellationTokenSource(TimeLimit);
        var lastLine = "";
        try
        {
            var result = new Command(Program)
                .WithArguments(arguments)
                .WithStandardInputPipe(PipeSource.FromBytes(sound))
                .WithStandardOutputPipe(PipeTarget.ToStream(output))
                .WithStandardErrorPipe(PipeTarget.ToDelegate(line => lastLine = line.Length > 0 ? line : lastLine))
                .WithValidation(CommandResultValidation.None)
                .ExecuteAsync(timeout.Token)
                .GetAwaiter()
                .GetResult();
            return result.IsSuccess && output.Length > 0
                ? new(output.ToArray())
                : new(null, Codes.UnconvertibleSound, $"cannot be converted, and FFmpeg says: {lastLine.Trim()}");
        }
        catch (Win32Exception)
        {
            return new(null, Codes.NoFFmpeg, "must be converted to Ogg Vorbis, and FFmpeg cannot be started");
        }
        catch (OperationCanceledException)
        {
            var seconds = TimeLimit.TotalSeconds.ToString(CultureInfo.InvariantCulture);
            return new(null, Codes.UnconvertibleSound, $"was not converted within {seconds} seconds");
        }
    }
}
