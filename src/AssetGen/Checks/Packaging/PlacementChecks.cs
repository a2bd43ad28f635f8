using AssetGen.Analysis;
using AssetGen.Checks.Names;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Lang;
using AssetGen.Formats.Prefabs;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Packaging;

/// <summary>The game passes over a file in the wrong folder, or with the wrong extension, without a word.</summary>
internal sealed class PlacementChecks(CheckContext context)
{
    private const string Languages = "Server/Languages/";

    private readonly Dictionary<string, string?> nearFolders = [];

    /// <summary>The names of the folders right under <c>Server/</c> that hold assets.</summary>
    private HashSet<string> ServerFolders =>
        field ??= [.. context.Types.Folders.Select(folder => folder.Split('/')[1])];

    public static void Check(CheckContext context)
    {
        var checks = new PlacementChecks(context);
        List<Stray> strays = [];
        foreach (var file in context.Files)
        {
            if (context.Types.Of(file.Path) is null && checks.FindCure(file) is { } cure)
            {
                strays.Add(new Stray(file, cure));
            }
        }

        if (strays.Count > 0)
        {
            Report(strays, context.Diagnostics);
        }
    }

    /// <summary>One finding for each folder, and none where the recipe generator has said the same.</summary>
    private static void Report(List<Stray> strays, DiagnosticBag diagnostics)
    {
        var said = diagnostics
            .ToList()
            .Where(found => found.Code == Codes.RecipeNotLoaded.Id)
            .Select(found => found.Position)
            .ToHashSet();
        foreach (
            var group in strays
                .Where(stray => !said.Contains(stray.File.Position))
                .GroupBy(stray => (FolderOf(stray.File.Path), stray.Cure), stray => stray.File)
        )
        {
            var names = new NameGroup(group.First().Position, [.. group.Select(file => file.Path)]);
            diagnostics.Report(Codes.NotLoaded, names.Position, $"the game does not load {names}", group.Key.Cure);
        }
    }

    private static string FolderOf(string path) => path[..(path.LastIndexOf('/') + 1)];

    private static string? FolderByContent(PackFile file, bool mayBePlugins) =>
        file.ReadJson(new DiagnosticBag())?.Root is not { } root ? null
        : root.Get("PlayerAnimationsId").Exists ? AssetFolders.Items
        : mayBePlugins ? null
        : root.Get("BenchRequirement").Exists ? AssetFolders.Recipes
        : root.Get("TranslationProperties").Exists ? AssetFolders.Items
        : null;

    private string? CureOfArt(string path) =>
        !path.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
        && path.Split('/') is [var top, var next, ..]
        && (
            top == "Server"
                ? IsForArt(next) && !IsServerFolder(next)
                : IsForArt(top) || top.Equals("Common", StringComparison.OrdinalIgnoreCase)
        )
            ? "Pictures, models, sounds and pages go under Common/."
            : null;

    private bool IsForArt(string folder) => context.Game.OtherFolders.Contains($"{AssetFolders.Common}{folder}/");

    private bool IsServerFolder(string name) => ServerFolders.Contains(name);

    /// <summary>Null for a file that is in its place, or is nothing to the game.</summary>
    private string? FindCure(PackFile file) =>
        Path.GetExtension(file.Path.AsSpan()) switch
        {
            ".png" or ".blockymodel" or ".blockyanim" or ".ogg" or ".ui" => CureOfArt(file.Path),
            LangPath.Extension => LangPath.Of(file.Path) is null
            && file.Path != Languages + "fallback.lang"
            && !file.Path.StartsWith("Common/Languages/", StringComparison.Ordinal)
            && (!context.HasCode || file.Path.StartsWith(Languages, StringComparison.Ordinal))
                ? $"Texts go in {Languages}<locale>/, such as {LangPath.ServerFile(PackTexts.English)}."
                : null,
            _ when context.Types.Around(file.Path) is [_, ..] types => LooksLikeJson(file.Path)
                ? $"In {types[0].Folder}, a file must end in {string.Join(" or ", types.Select(type => type.Extension).Distinct())}."
                : null,
            ".json" or ".particlesystem" or ".particlespawner" => CureOfAsset(file),
            _ => null,
        };

    /// <summary>Also <c>X.JSON</c>, <c>X.jsonc</c> and Notepad's <c>X.json.txt</c>, but not a backup or a note.</summary>
    private static bool LooksLikeJson(string path) =>
        Path.GetExtension(path).StartsWith(".json", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".json.txt", StringComparison.OrdinalIgnoreCase);

    private string? CureOfAsset(PackFile file)
    {
        var isOnServer = file.Path.StartsWith(AssetFolders.Server, StringComparison.Ordinal);
        if (
            isOnServer
            && context.Game.OtherFolders.Exists(folder => file.Path.StartsWith(folder, StringComparison.Ordinal))
        )
        {
            return null;
        }

        if (PrefabPaths.IsNamedAsOne(file.Path))
        {
            return IsMeantForPrefabs(file.Path) ? $"Move it to {PrefabPaths.Folder}." : null;
        }

        // A plugin's own folder may hold files that look like the game's.
        var mayBePlugins =
            context.MayBeExtended
            && file.Path.Split('/') is [_, var top, _, ..]
            && NearMiss.AmongKeys(ServerFolders, top) is null;
        var meant = NearFolder(FolderOf(file.Path)) ?? (isOnServer ? FolderByContent(file, mayBePlugins) : null);
        return meant is not null ? $"Move it to {meant}."
            : isOnServer && !context.MayBeExtended ? Codes.NotLoaded.Cure
            : null;
    }

    /// <summary>A plugin may load a prefab from any folder, so in its pack only a slip in the folder's name counts.</summary>
    private bool IsMeantForPrefabs(string path) =>
        context.MayBeExtended
            ? path.Split('/') is ["Server", var top, _, ..] && NearMiss.AmongKeys(["Prefabs"], top) is not null
            : AssetFolders.IsLoaded(path) || path.StartsWith("Prefabs/", StringComparison.Ordinal);

    /// <summary>The asset folder that one differs from by its case, one letter, or the folders above it.</summary>
    private string? NearFolder(string folder)
    {
        if (!nearFolders.TryGetValue(folder, out var near))
        {
            var parts = folder.Split('/', StringSplitOptions.RemoveEmptyEntries);
            var below = parts.SkipWhile(part => part.ToUpperInvariant() is "SERVER" or "COMMON").ToList();
            var isUnderServer = parts is [var top, ..] && top.Equals("Server", StringComparison.OrdinalIgnoreCase);
            nearFolders[folder] = near = Enumerable
                .Range(1, below.Count)
                .Where(depth => isUnderServer || depth > 1)
                .Select(depth =>
                    NearMiss.Among(context.Types.Folders, $"{AssetFolders.Server}{string.Join('/', below[..depth])}/")
                )
                .LastOrDefault(found => found is not null);
        }

        return near;
    }

    private sealed record Stray(PackFile File, string Cure);
}
