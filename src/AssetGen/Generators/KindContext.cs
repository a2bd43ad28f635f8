using AssetGen.Definitions;
using AssetGen.Generators.Art;
using AssetGen.Generators.Crafting;

namespace AssetGen.Generators;

/// <summary>
/// What the generator of a kind works with during one round. It sees the assets of earlier rounds and none of its
/// own round, so the order of the definitions does not change what it finds.
/// </summary>
internal sealed class KindContext(ProjectContext project, PackDraft draft, KindRounds rounds, EarlierWork earlier)
    : GeneratorContext(project, draft)
{
    public EarlierWork Earlier => earlier;

    public ArtLibrary Art => rounds.Art;

    /// <summary>
    /// Makes an item at once, or in a later round if it has a parent, since a child is written to suit its parent.
    /// <paramref name="make"/> is given the context of the round that it runs in.
    /// </summary>
    public void MakeItem(CraftedItem item, string id, Action<KindContext> make)
    {
        if (item.ParentId is null)
        {
            make(this);
        }
        else
        {
            rounds.Children.AddItem(item, id, make);
        }
    }

    /// <summary>Runs <paramref name="make"/> in the round after the one that makes <paramref name="parent"/>.</summary>
    public void MakeAfter(string parent, string id, Action<KindContext> make) => rounds.Children.Add(parent, id, make);

    /// <summary>It is written with the author's recipes, once all benches are known.</summary>
    public void AddRecipe(Recipe recipe) => rounds.Recipes.Add(recipe);

    /// <summary>It is written only if the finished pack names it.</summary>
    public void AddResourceType(NamedResourceType type) => rounds.ResourceTypes.Add(type);

    /// <summary>Has an item's icon drawn even if the project draws none.</summary>
    public void AskForIcon(string itemId) => rounds.AskedIcons.Add(itemId);
}
