using AssetGen.Analysis;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Diagnostics;
using AssetGen.Workspace;

namespace AssetGen.Cli.LanguageServer.Features;

/// <summary>A root's own assets, definitions and English texts, by a part of their name.</summary>
internal static class Symbols
{
    /// <summary>The editor asks again at each letter, so a longer list is never read.</summary>
    private const int MostSymbols = 500;

    public static List<SymbolInformation> Find(
        string query,
        List<(ServedPack Pack, PackState State)> roots,
        CancellationToken cancellation
    ) =>
        [
            .. roots.SelectMany(root =>
                root.Pack.Read(root.State, snapshot => Find(query, snapshot, root.State), cancellation)
            ),
        ];

    private static List<SymbolInformation> Find(string query, Snapshot snapshot, PackState state)
    {
        var letters = query.Replace(" ", "", StringComparison.Ordinal);
        List<SymbolInformation> found = [];
        var matching = All(snapshot)
            .Where(symbol => HasInOrder(symbol.Name, letters))
            .OrderByDescending(symbol => symbol.Name.Contains(letters, StringComparison.OrdinalIgnoreCase))
            .ThenBy(symbol => symbol.Name.Length);
        foreach (var symbol in matching.Take(MostSymbols))
        {
            if (state.Locate(symbol.Place()) is { } location)
            {
                found.Add(new(symbol.Name, symbol.Kind, location, symbol.Type));
            }
        }

        return found;
    }

    private static IEnumerable<Symbol> All(Snapshot snapshot)
    {
        var assets = snapshot.Analysis.Assets.All;
        var ids = assets.Select(asset => asset.Id).ToHashSet();
        var definitions = (snapshot.Project?.Definitions.Definitions ?? []).Where(definition =>
            !ids.Contains(definition.Id)
        );
        var texts = snapshot.Analysis.Texts.Files.Where(lang => lang.Place.Locale == PackTexts.English);
        return
        [
            .. assets.Select(asset => new Symbol(asset.Id, SymbolKind.Object, asset.Type.Name, () => asset.Position)),
            .. definitions.Select(definition => new Symbol(definition.Id, SymbolKind.Class, "Definition", () =>
                definition.Position
            )),
            .. texts.SelectMany(lang =>
                lang.Lang.Entries.Select(entry => new Symbol(
                    lang.Place.Prefix + entry.Key,
                    SymbolKind.String,
                    NameTypes.Text,
                    () => lang.PositionOf(entry)
                ))
            ),
        ];
    }

    /// <summary>The protocol asks for a relaxed match, which the editor then narrows and ranks in its own way.</summary>
    private static bool HasInOrder(string name, string letters)
    {
        var next = 0;
        foreach (var letter in name)
        {
            next +=
                next < letters.Length && char.ToUpperInvariant(letter) == char.ToUpperInvariant(letters[next]) ? 1 : 0;
        }

        return next == letters.Length;
    }

    /// <summary>The place is worked out only for the symbols that are shown.</summary>
    private sealed record Symbol(string Name, SymbolKind Kind, string Type, Func<SourcePosition> Place);
}
