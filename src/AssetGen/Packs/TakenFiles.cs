using AssetGen.Diagnostics;
using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>The game's files that a project has stored. They are read as its other sources are, so a build notices a change.</summary>
internal sealed class TakenFiles : PackSource
{
    private readonly Dictionary<string, byte[]> contents = [];

    public TakenFiles(ProjectFolder project, IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            if (project.Read(path) is { } content)
            {
                var inGame = path[(ProjectFolder.TakenFolder.Length + 1)..];
                (contents[inGame], Lengths[inGame]) = (content, content.Length);
            }
        }
    }

    public void CompareWith(Neighbour? game, DiagnosticBag diagnostics)
    {
        foreach (var (path, content) in contents)
        {
            if (game?.Read(path) is { } current && !WithoutReturns(current).SequenceEqual(WithoutReturns(content)))
            {
                diagnostics.Report(
                    Codes.TakenFileStale,
                    SourcePosition.Of($"{ProjectFolder.TakenFolder}/{path}"),
                    "your game has another version of this file"
                );
            }
        }

        // A checkout may change the ends of lines.
        static IEnumerable<byte> WithoutReturns(byte[] bytes) => bytes.Where(letter => letter != '\r');
    }

    protected override byte[] Read(string path, int length) => contents[path];
}
