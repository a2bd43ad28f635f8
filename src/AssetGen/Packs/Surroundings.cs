using AssetGen.Diagnostics;

namespace AssetGen.Packs;

/// <summary>Where to look for the game and for other mods. A relative path starts at the project's folder.</summary>
internal sealed record SurroundingsRequest(
    string? Game,
    IReadOnlyList<string> With,
    string? ProjectRoot,
    Func<string, string?> Variable
);

/// <summary>What lies outside a pack: the game and the other mods that it leans on.</summary>
internal sealed class Surroundings(IReadOnlyList<string> sources)
{
    /// <summary>The full path of each file or folder that a request leads to. Nothing is opened.</summary>
    public static IReadOnlyList<string> Locate(SurroundingsRequest request) =>
        [
            .. request
                .With.Prepend(request.Game)
                .OfType<string>()
                .Select(path => Path.GetFullPath(path, request.ProjectRoot ?? Environment.CurrentDirectory)),
        ];

    public static Surroundings Open(SurroundingsRequest request, DiagnosticBag diagnostics)
    {
        var sources = Locate(request);
        foreach (var missing in sources.Where(source => !Path.Exists(source)))
        {
            diagnostics.Report(Codes.Unreadable, SourcePosition.Of(missing), "there is nothing at this path");
        }

        return new(sources);
    }

    /// <summary>A file by its path in a pack; null where no source holds its content.</summary>
    public byte[]? Read(string path) =>
        Sources.FileNames.FaultOfPath(path) is null
        && sources.Select(source => Path.Combine(source, path)).FirstOrDefault(File.Exists) is { } found
            ? File.ReadAllBytes(found)
            : null;
}
