using System.IO.Hashing;
using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Generators.Art;
using AssetGen.Hosting;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators.Audio;

/// <summary>Brings the files that sounds name into the pack, each once, however many sounds use it.</summary>
internal sealed class SoundFiles(GeneratorContext context)
{
    private const string Ogg = ".ogg";

    private readonly Dictionary<(string Source, bool Mono), string?> paths = [];
    private readonly HashSet<string> copied = [];
    private readonly List<Job> jobs = [];

    public void Add(string source, bool mono, SourcePosition use)
    {
        if (!paths.ContainsKey((source, mono)))
        {
            paths[(source, mono)] = Resolve(source, mono, use);
        }
    }

    /// <summary>An added file's path under <c>Common/</c>; null after a fault is reported.</summary>
    public string? PathOf(string source, bool mono) => paths[(source, mono)];

    /// <summary>Converts, on all cores, the files that are not Ogg Vorbis.</summary>
    public void ConvertAll()
    {
        var results = new Conversion[jobs.Count];
        var memory = new MemoryBudget();
        Work.ForEach(jobs.Count, index =>
            memory.Run(jobs[index].File.Length, () => results[index] = Convert(jobs[index], context.Folder.Cache))
        );
        foreach (var (job, (ogg, code, fault)) in jobs.Zip(results))
        {
            if (code is not null)
            {
                context.Diagnostics.Report(code, job.Use, $"'{job.Source}' {fault}");
                paths[(job.Source, job.Mono)] = null;
            }
            else if (ogg is not null)
            {
                context.Add(PackFile.Generated(AssetFolders.Common + job.Path, ogg, Origin.At(job.Use)));
            }
        }
    }

    private static Conversion Convert(Job job, BuildCache cache)
    {
        var name = $"sounds/{Hash(job.Path):x16}";
        var inputs = Hash($"{job.File.Hash:x16} {string.Join(' ', job.Arguments)}");
        if (cache.Find(name, inputs) is { } known)
        {
            return new(known);
        }

        var conversion = FFmpeg.Installed.Convert(job.File.Get(), job.Arguments);
        if (conversion.Ogg is { } ogg)
        {
            cache.Keep(name, inputs, ogg);
        }

        return conversion;

        static ulong Hash(string text) => XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(text));
    }

    /// <summary>FFmpeg's name for the format. The content decides, since a renamed file is a common mistake.</summary>
    private static string? FormatOf(ReadOnlySpan<byte> content, string source) =>
        content.StartsWith("OggS"u8) ? "ogg"
        : content.StartsWith("RIFF"u8) || content.StartsWith("RF64"u8) ? "wav"
        : content.StartsWith("fLaC"u8) ? "flac"
        : content.StartsWith("ID3"u8) && source.EndsWith(".flac", StringComparison.OrdinalIgnoreCase) ? "flac"
        : content.StartsWith("ID3"u8) || content is [0xFF, >= 0xE0, ..] ? "mp3"
        : null;

    /// <summary>Ogg also holds Opus and FLAC, which the game does not play. The first page names the codec.</summary>
    private static bool IsVorbis(ReadOnlySpan<byte> ogg) =>
        ogg.Length > 27 && ogg[Math.Min(ogg.Length, 27 + ogg[26])..].StartsWith("\u0001vorbis"u8);

    private string? Resolve(string source, bool mono, SourcePosition use)
    {
        if (context.Folder.Read(source) is not { } content)
        {
            return Refer(source, use);
        }

        if (FormatOf(content, source) is not { } format)
        {
            context.Diagnostics.Report(
                Codes.UnconvertibleSound,
                use,
                $"'{source}' is not an Ogg, WAV, MP3 or FLAC file"
            );
            return null;
        }

        var file = new SourceBytes(context.Folder, source, content);
        var stem = $"Sounds/{context.ModId}/{Path.ChangeExtension(WithoutUsualFolders(source), null)}";
        if (format == "ogg" && IsVorbis(content))
        {
            if (copied.Add(source))
            {
                context.Add(PackFile.Copied(AssetFolders.Common + stem + Ogg, file));
            }

            return stem + Ogg;
        }

        var path = stem + (mono ? "" : "_Stereo") + Ogg;
        jobs.Add(new(source, mono, file, FFmpeg.ArgumentsFor(format, mono), path, use));
        return path;
    }

    private static string WithoutUsualFolders(string source) =>
        source.Split('/') switch
        {
            ["assets", "sounds" or "sound", _, ..] parts => string.Join('/', parts[2..]),
            ["assets" or "sounds", _, ..] parts => string.Join('/', parts[1..]),
            _ => source,
        };

    /// <summary>A file of the game's, another mod's or <c>public/</c>. The checks see to it that it exists.</summary>
    private string? Refer(string source, SourcePosition use)
    {
        var path = ArtLibrary.UnderCommon(source);
        if (path.StartsWith("Sounds/", StringComparison.Ordinal) && path.EndsWith(Ogg, StringComparison.Ordinal))
        {
            return path;
        }

        var own = context.Folder.List("assets");
        var hint = own.FirstOrDefault(file => file.EndsWith("/" + source, StringComparison.OrdinalIgnoreCase))
            is { } whole
            ? $"Did you mean '{whole}'?"
            : Spelling.DidYouMean(source, own);
        context.Diagnostics.Report(Codes.MissingAsset, use, $"there is no file '{source}'", hint);
        return null;
    }

    private sealed record Job(
        string Source,
        bool Mono,
        SourceBytes File,
        string[] Arguments,
        string Path,
        SourcePosition Use
    );
}
