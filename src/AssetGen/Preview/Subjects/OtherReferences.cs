using AssetGen.Analysis;
using AssetGen.Game;
using AssetGen.Preview.Articles;
using AssetGen.Queries;

namespace AssetGen.Preview.Subjects;

/// <summary>Adds each link of the index of references that no other subject has explained.</summary>
internal sealed class OtherReferences(Wiki wiki)
{
    public void Fill()
    {
        List<(Article Article, Topic Topic, Part Part)> additions = [];
        foreach (var reference in wiki.Analysis.References.All.Where(one => one.Relation != Relations.Inherits))
        {
            if (wiki.Find(wiki.Analysis.Find(reference.From.Path)) is { } from && TargetOf(reference) is { } to)
            {
                var (topic, inverse) = TopicsOf(from, reference.Relation, to);

                // A seed's page names its crop as a source, and must still say that it plants it.
                var isPlanted = topic == Topics.Places && from.Shelf == Shelves.Items && from != to;
                if (isPlanted || !from.Explains(to))
                {
                    additions.Add((from, topic, to));
                }

                if (isPlanted || !to.Explains(from))
                {
                    additions.Add((to, inverse, from));
                }
            }
            else if (
                OutsideReferences.IsPrefab(reference.From.Path)
                && OwnTargetOf(reference) is { } block
                && block.Shelf == Shelves.Items
            )
            {
                additions.Add(
                    (block, Topics.InPrefabs, Wording.OfId(Path.GetFileName(reference.From.Path).Split('.')[0]))
                );
            }
        }

        // These come last, so that one relation between two articles does not hide another.
        foreach (var (article, topic, part) in additions)
        {
            article.Add(topic, part);
        }
    }

    private static (Topic Topic, Topic Inverse) TopicsOf(Article from, string relation, Article to)
    {
        var isItem = to.Shelf == Shelves.Items;
        return relation switch
        {
            "gives" or "drops" when isItem => (Topics.Gives, Topics.GivenBy),
            "places" when isItem => (Topics.Places, Topics.PlacedBy),
            Relations.Takes => (Topics.Names, Topics.TakenBy),
            _ when from.Shelf == Shelves.Items && to.Asset?.Type.Name == WikiTypes.Effect => (
                Topics.Effects,
                Topics.UsedBy
            ),
            _ => (Topics.Names, isItem || to.Shelf == Shelves.Creatures ? Topics.NamedBy : Topics.UsedBy),
        };
    }

    /// <summary>Of what lies outside the pack, only items that change hands are worth an article.</summary>
    private Article? TargetOf(Reference reference) =>
        reference is { Type: AssetType.Item, Relation: "gives" or "drops" or "places" or Relations.Takes }
            ? wiki.Item(reference.Name)
            : OwnTargetOf(reference);

    private Article? OwnTargetOf(Reference reference) =>
        wiki.Find(
            reference.Type == NameTypes.Unknown
                ? (
                    wiki.Assets.FindOwn(AssetType.Item, reference.Name) ?? wiki.Assets.FindOwnOfAnyType(reference.Name)
                )?.File
                : wiki.Assets.FindOwn(reference.Type, reference.Name)?.File
        );
}
