using AssetGen.Definitions;
using AssetGen.Generators.Art;
using AssetGen.Generators.Crafting;

namespace AssetGen.Generators;

/// <summary>
/// Starts the rounds in which the kinds are generated, and collects what they leave for the finishing phase.
/// Generators reach it only through a <see cref="KindContext"/>, which cannot read those lists.
/// </summary>
internal sealed class KindRounds(ProjectContext project, PackDraft draft)
{
    public ArtLibrary Art { get; } = new(new GeneratorContext(project, draft));

    public ParentOrder Children { get; } = new(project);

    public List<Recipe> Recipes { get; } = [];

    public List<NamedResourceType> ResourceTypes { get; } = [];

    public HashSet<string> AskedIcons { get; } = [];

    /// <summary>Starts a round that sees all that has been made so far.</summary>
    public KindContext Start() => new(project, draft, this, new EarlierWork(project, draft.View(), Recipes));

    /// <summary>As <see cref="Start"/>, but at the cost of only what <paramref name="finished"/> made.</summary>
    public KindContext StartAfter(KindContext finished) =>
        new(project, draft, this, finished.Earlier.ExtendTo(draft.View()));
}
