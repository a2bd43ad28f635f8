using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Art;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Files;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators;

/// <summary>What every generator reads from and adds to.</summary>
internal sealed class GeneratorContext
{
    private readonly Dictionary<string, Definition> assets = new(StringComparer.OrdinalIgnoreCase);

    public GeneratorContext(
        DefinitionSet definitions,
        ProjectFolder project,
        Surroundings surroundings,
        DiagnosticBag diagnostics
    )
    {
        (Definitions, Project, Surroundings, Diagnostics) = (definitions, project, surroundings, diagnostics);
        Texts = new TextTable(diagnostics);
        Art = new ArtLibrary(this);
    }

    public DefinitionSet Definitions { get; }

    public ProjectFolder Project { get; }

    public Surroundings Surroundings { get; }

    public DiagnosticBag Diagnostics { get; }

    /// <summary>Loading found errors, so the definitions may have holes in them.</summary>
    public bool FollowsErrors { get; init; }

    /// <summary>The version that the build was asked for, in place of the project's own.</summary>
    public string? AskedTarget { get; init; }

    /// <summary>The manifest may decide it, so it is not to be asked for before the author's files are copied.</summary>
    public TargetGame Game => field ??= new(TargetChoice.Of(this, AskedTarget), Surroundings.Schemas);

    /// <summary>The versions of the game that the manifest lets load the pack.</summary>
    public IReadOnlyList<Version> AdmittedVersions => GameVersions.AdmittedBy(TargetChoice.RangeOf(this));

    public PackSettings Settings => Definitions.Settings;

    public string ModId => Settings.ModId;

    /// <summary>What goes to <c>dist/</c>.</summary>
    public Pack Pack { get; } = new();

    /// <summary>What goes to <c>generated/</c>: output that is no part of the pack.</summary>
    public Pack Extras { get; } = new();

    public TextTable Texts { get; }

    public ArtLibrary Art { get; }

    public GameFiles GameFiles => field ??= new(this);

    public ParentOrder ParentOrder => field ??= new(this);

    public ParentRecipes ParentRecipes => field ??= new(this);

    public InlineRecipes InlineRecipes => field ??= new(this);

    /// <summary>The ids of items that get an icon although the project draws none.</summary>
    public HashSet<string> AskedIcons { get; } = [];

    /// <summary>Told of each file as it is added, so that its picture can be drawn while the generators go on.</summary>
    public Action<PackFile>? FileAdded { get; init; }

    /// <summary>Recipes that follow from other kinds. They are written with the author's, once all benches are known.</summary>
    public List<Recipe> DerivedRecipes { get; } = [];

    /// <summary>The author's recipes, by the names that the game knows them by.</summary>
    public ILookup<string, Recipe> RecipesByName =>
        field ??= Definitions.All<Recipe>().ToLookup(RecipeOverrides.NameOf, StringComparer.OrdinalIgnoreCase);

    /// <summary>Resource types that follow from other kinds.</summary>
    public List<NamedResourceType> DerivedResourceTypes { get; } = [];

    /// <summary>Packs that generated output needs, each with a range. The author's own entry for one wins.</summary>
    public OrderedDictionary<string, string> Dependencies { get; } = [];

    /// <summary>The assets that the pack has so far, with those around it.</summary>
    public AssetCatalogue Catalogue() => new(Pack.Files, Game, Surroundings, Diagnostics);

    public bool Add(PackFile file)
    {
        if (!Pack.Add(file, Diagnostics))
        {
            return false;
        }

        FileAdded?.Invoke(file);
        return true;
    }

    /// <summary>
    /// Adds an asset with its definition's <c>set</c> applied. The game knows an asset by its file's name alone, so
    /// a second one of that name under <paramref name="typeFolder"/> is reported, whatever its subfolder.
    /// </summary>
    public bool AddAsset(
        string typeFolder,
        string path,
        JsonObject content,
        Definition definition,
        string extension = ".json"
    )
    {
        var id = path[(path.LastIndexOf('/') + 1)..];
        var key = typeFolder + id + extension;
        if (!assets.TryAdd(key, definition))
        {
            Diagnostics.ReportTwice($"the id '{id}'", assets[key].Position, definition.Position);
            return false;
        }

        var bytes = content.ApplySet(definition.Set).ToBytes();
        return Add(PackFile.Generated(typeFolder + path + extension, bytes, definition.Origin, definition.Replaces));
    }
}
