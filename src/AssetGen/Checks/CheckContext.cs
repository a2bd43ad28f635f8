using AssetGen.Analysis;
using AssetGen.Checks.Art;
using AssetGen.Checks.Crafting;
using AssetGen.Checks.Names;
using AssetGen.Checks.Npcs;
using AssetGen.Checks.Prefabs;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Rules;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Checks;

/// <summary>What the checks of one run share: the analysed pack, how sure they can be of it, and their findings.</summary>
internal sealed class CheckContext
{
    public CheckContext(PackAnalysis analysis, DiagnosticBag diagnostics)
    {
        (Analysis, Diagnostics) = (analysis, diagnostics);
        Names = new NameChecks(this);
        Missing = new MissingNames(this);
        Media = new MediaChecks(this);
        Roles = new RoleChecks(this);
        NeedsUnseenMod = UnseenMods.Any();
    }

    public PackAnalysis Analysis { get; }

    public DiagnosticBag Diagnostics { get; }

    /// <summary>The steps before the checks found errors, so what was generated may have holes in it.</summary>
    public bool FollowsErrors { get; init; }

    /// <summary>An editor cancels a check when a newer keystroke makes its findings stale.</summary>
    public CancellationToken Cancellation { get; init; }

    public IReadOnlyList<PackFile> Files => Analysis.Files;

    public TargetGame Game => Analysis.Game;

    public Surroundings Surroundings => Analysis.Surroundings;

    public JsonFile? Manifest => Analysis.Manifest;

    public AssetTypes Types => Game.AssetTypes;

    public AssetCatalogue Assets => Analysis.Assets;

    public PackTexts Texts => Analysis.Texts;

    public NameChecks Names { get; }

    public MissingNames Missing { get; }

    public NewerGame NewerGame => field ??= new(this);

    public UnverifiedNames Unverified { get; } = new();

    public MediaChecks Media { get; }

    public RoleChecks Roles { get; }

    public PrefabPathChecks PrefabPaths => field ??= new(this);

    /// <summary>The assets that exist only so that an earlier id goes on working.</summary>
    public List<Asset> KeptAssets => field ??= Assets.All.FindAll(asset => asset.KeptFor is not null);

    public ItemTypes ItemTypes => field ??= new(Assets);

    /// <summary>Kept here since every object is looked up in them.</summary>
    public Dictionary<string, List<KeyRule>> KeyRules => field ??= Game.KeyRules;

    /// <summary>Code can read any folder and hand out any item. A project leaves out its manifest only for a plugin.</summary>
    public bool HasCode => Manifest is null || Manifest.Root.Get("Main").Exists;

    /// <summary>It depends on a mod that was not given, which may hold whatever cannot be found.</summary>
    public bool NeedsUnseenMod { get; }

    /// <summary>The ids of the mods that the manifest depends on, and that were not given.</summary>
    public IEnumerable<string> UnseenMods =>
        Manifest is null
            ? []
            : Manifest
                .Root.Get("Dependencies")
                .Properties.Concat(Manifest.Root.Get("OptionalDependencies").Properties)
                .Select(mod => mod.Name)
                .Where(id =>
                    !id.StartsWith("Hytale:", StringComparison.Ordinal)
                    && !Surroundings.Neighbours.Any(neighbour => neighbour.Id == id)
                );

    /// <summary>As <see cref="NeedsUnseenMod"/>, or its manifest is not here to say.</summary>
    public bool LeansOnUnseenMod => Manifest is null || NeedsUnseenMod;

    /// <summary>As <see cref="LeansOnUnseenMod"/>, but not counting the mods that it has to work without.</summary>
    public bool RequiresUnseenMod =>
        Manifest is null
        || UnseenMods.Intersect(Manifest.Root.Get("Dependencies").Properties.Select(mod => mod.Name)).Any();

    /// <summary>Some plugin may give the game more types of interaction, builders or folders, or patch its assets.</summary>
    public bool MayBeExtended =>
        HasCode
        || NeedsUnseenMod
        || Surroundings.Neighbours.Any(mod => !mod.IsGame && mod.Manifest?.Root.Get("Main").Exists == true);

    /// <summary>Some plugin whose code could not be read may provide a name, or read a key. Asking reads all other code.</summary>
    public bool HasUnseenCode =>
        NeedsUnseenMod
        || !Analysis.Code.IsComplete
        || (Manifest?.Root.Get("Main").Exists == true && !Analysis.Code.HasOwn)
        || Surroundings.Neighbours.Any(mod =>
            !mod.IsGame && mod.Manifest?.Root.Get("Main").Exists == true && !Analysis.Code.HasCodeOf(mod)
        );

    /// <summary>So a name that is not found is certainly missing. A copy of part of the game has no manifest.</summary>
    public bool KnowsEveryName =>
        Surroundings.Game is { IsIndex: false } game && game.Paths.Contains(Pack.ManifestPath) && !LeansOnUnseenMod;

    /// <summary>A missing name is an error only where it is certainly missing, and the game looks it up as it loads.</summary>
    public Code CodeOfMissing(Traits traits = Traits.None) =>
        KnowsEveryName && !traits.Has(Traits.Quiet) ? Codes.MissingReference : Codes.NotFound;

    /// <summary>By its exact path, as the game finds a file.</summary>
    public PackFile? Find(string path) => Analysis.Find(path);

    /// <summary>A plugin may add a name to one of the game's assets by its code or a file of its own, such as a patch.</summary>
    public bool MayBePatchedIn(string name) =>
        MayBeExtended
        && (
            Analysis.Code.Holds(name)
            || Analysis
                .References.Spelled(name)
                .Any(mention => mention is { Type: NameTypes.Unknown, From.Asset: null })
        );
}
