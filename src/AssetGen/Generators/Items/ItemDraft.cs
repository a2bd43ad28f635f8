using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Blocks;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>
/// The one way of making an item. A generator says what is particular to its kind, and the keys that all items share
/// are added here. With a parent, all that is only usual is left out, so that the parent's holds.
/// </summary>
/// <param name="Definition">Its name, description and categories win over the usual ones given here.</param>
/// <param name="Path">Under the items' folder, without the extension; the last part is the item's id.</param>
/// <param name="Name">Its usual name; null where it keeps the one it has.</param>
/// <param name="Body">The game's keys that follow from what the definition says.</param>
internal sealed record ItemDraft(ItemDefinition Definition, string Path, Phrase? Name, JsonObject Body)
{
    /// <summary>The game's keys that an item of its kind has, unless it has a parent.</summary>
    public JsonObject? Usual { get; init; }

    public Phrase? Description { get; init; }

    /// <summary>The game's tab that it goes in.</summary>
    public string Category { get; init; } = "Items";

    /// <summary>It goes in the first of these that the pack has as a tab.</summary>
    public IReadOnlyList<string> OwnTabs { get; init; } = [];

    public IReadOnlyList<string> ResourceTypes { get; init; } = [];

    /// <summary>How many stack where the definition does not say.</summary>
    public int? UsualStack { get; init; }

    /// <summary>Fills the gaps in the definition's recipe; null where the generator sees to recipes itself.</summary>
    public ItemRecipe? Recipe { get; init; }

    /// <summary>A child without one keeps its parent's icon.</summary>
    public bool HasOwnLook { get; init; } =
        ItemIcons.HasLook(Body)
        || (Definition.Set is { } patch && ItemIcons.HasLook(patch))
        || (Definition is CraftedItem crafted && ItemIcons.HasLook(crafted));

    public string Id => Path[(Path.LastIndexOf('/') + 1)..];

    private string? Parent => (Definition as CraftedItem)?.ParentId;

    private bool IsBare => Definition is CraftedItem { Bare: true };

    /// <summary>A child leaves what is usual to its parent, and a bare item to the game.</summary>
    private bool GetsUsual => Parent is null && !IsBare;

    public static Phrase BaseNameOf(ItemDefinition item) => Phrase.BaseName(item.BaseName, item.Id);

    /// <summary>The name that an item will have, for another's description.</summary>
    public static Phrase NameOf(KindContext context, ItemDefinition item, Phrase usual) =>
        Placeholders.Bind(item.Name, usual, item, context.Settings.Vars) ?? usual;

    /// <summary>The body gives its members up.</summary>
    public void AddTo(KindContext context)
    {
        var definition = Definition.WithPlaceholdersFilled();
        definition.ReportPlaceholders(context.Diagnostics);
        var parent = definition is CraftedItem child ? ParentItem.Find(context, child) : null;
        var item = Map(
            ("Parent", Parent),
            ("TranslationProperties", ItemTexts.Add(context, this, definition)),
            ("Icon", ItemIcons.PathOf(context, definition, Id, looksLikeParent: Parent is not null && !HasOwnLook)),
            ("Categories", ListOrNull(Categories(context, parent))),
            ("Quality", definition.Quality),
            ("ItemLevel", Writes(nameof(definition.Level)) ? definition.Level : null),
            (
                "MaxStack",
                definition.Has(nameof(definition.MaxStack)) ? definition.MaxStack
                : GetsUsual ? UsualStack ?? definition.MaxStack
                : null
            ),
            ("ResourceTypes", ResourceTypesOf(definition, parent))
        );
        AddBody(item, definition);
        AddChoices(item, definition, parent);
        if (definition is CraftedItem detailed)
        {
            ItemTraits.AddDerived(context, item, detailed, Id, parent);
        }

        if (parent is not null)
        {
            FitToParent(context, item, (CraftedItem)definition, parent);
        }

        if (definition is CraftedItem direct)
        {
            var applied = ItemTraits.CanBePlaced(item, direct, parent) ? direct : direct.Without(nameof(direct.Placed));
            ItemTraits.AddDirect(context.Diagnostics, item, applied, Id);
        }

        if (definition is CraftedItem { Recipe: { Bare: true } literal } && Recipe is not null)
        {
            item[nameof(Recipe)] = InlineRecipes.Describe(context, literal, new(), Id);
        }
        else if (definition is CraftedItem { Recipe: { } own } crafted && Recipe is { } usual)
        {
            if (Parent is not null)
            {
                usual = new ParentRecipes(context).UsualFor(crafted, parent, own, usual);
            }

            if (IsBare)
            {
                usual = usual.Without(nameof(usual.Time));
            }

            if (own.Inline)
            {
                item[nameof(Recipe)] = InlineRecipes.Describe(context, own, usual, Id);
            }
            else
            {
                DerivedRecipe.AddOwn(context, crafted, Id, usual);
            }
        }

        var path = (definition as CraftedItem)?.Folder?.Trim('/') switch
        {
            null => Path,
            "" or "." => Id,
            var folder => $"{folder}/{Id}",
        };
        context.AddAsset(AssetFolders.Items, path, item, definition);
    }

    private void AddBody(JsonObject item, ItemDefinition definition)
    {
        if (GetsUsual && Usual is not null)
        {
            item.Absorb(Usual.DeepClone().AsObject());
        }

        item.Absorb(Body);
        if (definition is CraftedItem { Bare: true, ParentId: null } bare)
        {
            // A food is one only by its template.
            item.Patch(Map((AssetCatalogue.ParentKey, Usual.At(AssetCatalogue.ParentKey).AsText())));
            if (item[AssetType.Block] is JsonObject block)
            {
                BareBlocks.Strip(block, bare);
            }
        }
    }

    /// <summary>The keys by which a definition overrules its generator.</summary>
    private static void AddChoices(JsonObject item, ItemDefinition definition, ParentItem? parent)
    {
        if (definition.Sound is { } sound)
        {
            item["ItemSoundSetId"] = sound;
        }

        if (definition.IconProperties is { } view)
        {
            // The game does not merge a view with its parent's.
            if (item["IconProperties"] is null && parent?.Copy("IconProperties") is { } inherited)
            {
                item["IconProperties"] = inherited;
            }

            item.Patch(Map(("IconProperties", ItemIcons.Describe(view))));
        }

        var glows = (definition as CraftedItem)?.Glows;
        if (glows == false)
        {
            item["ItemEntity"] = ItemParts.NoGlow();
        }
        else if (glows == true || definition.Quality is not null)
        {
            // A dropped item then glows as its quality says.
            item.Remove("ItemEntity");
        }
    }

    /// <summary>Copies what the child cannot inherit as it is, and carries the child's keys into those copies.</summary>
    private void FitToParent(KindContext context, JsonObject item, CraftedItem child, ParentItem parent)
    {
        if (Parent != AssetCatalogue.Super)
        {
            // What a bare child says of a part is all of it, so the parent's is not copied beneath.
            var authored = child.Bare ? ItemTraits.AddDirect(new(), [], child, Id).Patch(child.Set) : child.Set;
            new OwnCopies(parent, Id, authored).AddTo(item);
            if (
                item[AssetType.Block] is JsonObject block
                && child.Set.At(AssetType.Block, AssetCatalogue.ParentKey) is null
            )
            {
                if (!child.Has(nameof(Block.Drops)) && child.Set.At(AssetType.Block, ParentTies.Gathering) is null)
                {
                    new OtherForms(context.Earlier, parent, Id).ReplaceDrops(block);
                }

                if (child is Block or Furniture)
                {
                    BlockGathering.ChangeStates(context, child as Block ?? new Block().Over(child), Id, block);
                }
            }
        }

        if (child is { Parent: not null, Texture: null } && child.Has(nameof(child.Color)))
        {
            new OtherTextures(context, child, parent).Recolor(item);
        }
    }

    private bool Writes(string property) => GetsUsual || Definition.Has(property);

    /// <summary>A child's list replaces its parent's, so one that adds a type repeats the parent's.</summary>
    private JsonArray? ResourceTypesOf(ItemDefinition definition, ParentItem? parent)
    {
        if (ResourceTypes is [] && definition.ResourceTypes is [])
        {
            return null;
        }

        var types = parent?.CopyList("ResourceTypes") ?? [];
        var inherited = types.Select(type => type.At("Id").AsText()).ToList();
        foreach (var id in ResourceTypes.Union(definition.ResourceTypes).Except(inherited))
        {
            types.Add(Map(("Id", id)));
        }

        return types;
    }

    /// <summary>Empty for a child that stays in just its parent's tabs.</summary>
    private IEnumerable<string> Categories(KindContext context, ParentItem? parent)
    {
        var tabs = context.Settings.Categories?.Children ?? [];
        if (Definition.Has(nameof(Definition.Categories)))
        {
            return Definition.Categories.Select(name => FindOwn(name) ?? name);
        }

        if (IsBare)
        {
            return [];
        }

        var own = OwnTabs.Select(FindOwn).OfType<string>().Take(1).Union(OfOwnKind()).ToList();
        if (Parent is null)
        {
            return own.Prepend(Category);
        }

        return own is [] || Parent == AssetCatalogue.Super
            ? []
            : (parent?.Categories ?? []).DefaultIfEmpty(Category).Union(own);

        IEnumerable<string> OfOwnKind() =>
            tabs.Where(tab =>
                    tab.Id.Replace("_", "")
                        .Equals(Definition.OwnKind?.Replace("_", ""), StringComparison.OrdinalIgnoreCase)
                )
                .Select(tab => $"{context.ModId}.{tab.Id}");

        string? FindOwn(string name) =>
            tabs.FirstOrDefault(tab => tab.Id.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } own
                ? $"{context.ModId}.{own.Id}"
                : null;
    }
}
