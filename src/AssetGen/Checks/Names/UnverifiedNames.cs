using AssetGen.Diagnostics;
using AssetGen.Packs;

namespace AssetGen.Checks.Names;

/// <summary>The names that could be neither found nor called missing, each with the first place that has it.</summary>
internal sealed class UnverifiedNames
{
    private readonly Dictionary<string, RelatedPlace> places = [];

    /// <summary>The place is asked for only once for each name, as finding it takes a search.</summary>
    public void Add(string kind, string name, Func<SourcePosition> locate)
    {
        var note = $"{kind} '{name}'";
        if (!places.ContainsKey(note))
        {
            places[note] = new(locate(), note);
        }
    }

    public void Add(UnverifiedNames others)
    {
        foreach (var (note, place) in others.places)
        {
            places.TryAdd(note, place);
        }
    }

    public void Report(CheckContext context)
    {
        if (places.Count == 0)
        {
            return;
        }

        context.Diagnostics.Report(
            Codes.NotVerified,
            SourcePosition.Of(context.Manifest?.Start.File.Path ?? Pack.ManifestPath),
            places.Count == 1 ? "1 name not verified" : $"{places.Count} names not verified",
            context.Surroundings.Game is null
                ? Codes.NotVerified.Cure
                : "Give the game's Assets.zip or schemas with --game, and other mods with --with.",
            related: [.. places.Values.OrderBy(place => place.Note, StringComparer.Ordinal)]
        );
    }
}
