using System.Text;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Crafting;

internal static class ResourceTypeGenerator
{
    public static void Generate(GeneratorContext context, PackView pack, IReadOnlyList<NamedResourceType> derived)
    {
        var icons = new MemberIcons(context, pack, context.Game.Parts["resourceType.icons"], item =>
            item.Get("ResourceTypes").Items.Select(type => type.Get("Id").Text)
        );

        // An author's resource type takes the place of a derived one, which is how to give it another icon.
        var own = context
            .Definitions.All<ResourceType>()
            .Select(type => new NamedResourceType(type, Phrase.BaseName(null, type.Id)));
        foreach (
            var (type, usualName) in own.UnionBy(
                FindNeeded(pack, derived),
                named => named.Type.Id,
                StringComparer.OrdinalIgnoreCase
            )
        )
        {
            var key = $"resourceType.{type.Id}";
            var name = context.AddText($"{key}.name", Phrase.Of(type.Name, usualName), type.Origin);
            var description = context.AddText($"{key}.description", Phrase.Of(type.Description), type.Origin);

            // The game finds the texts by the type's id, and only older versions have keys that repeat them.
            var namesTexts = context.Game.Parts.Has("resourceType.textKeys");
            var json = Map(
                ("Name", namesTexts ? name : null),
                ("Description", namesTexts ? description : null),
                ("Icon", type.Icon is { } named ? icons.Named(named) : icons.Find(type.Id, [type.Id], type.Origin))
            );
            context.AddAsset(AssetFolders.ResourceTypes, type.Id, json, type);
        }
    }

    /// <summary>A derived type goes with the recipe that it was made for, unless something else names it.</summary>
    private static IEnumerable<NamedResourceType> FindNeeded(PackView pack, IReadOnlyList<NamedResourceType> derived)
    {
        var unnamed = derived.Select(named => named.Type.Id).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var file in pack.Files.TakeWhile(_ => unnamed.Count > 0))
        {
            if (file.IsJsonUnder(AssetFolders.Server) && file.Content.AsSpan().IndexOf("\"ResourceType"u8) >= 0)
            {
                unnamed.ExceptWith(Encoding.UTF8.GetString(file.Content).Split('"'));
            }
        }

        return derived.Where(named => !unnamed.Contains(named.Type.Id));
    }
}

/// <summary>A resource type with the name that it has unless it gives its own.</summary>
internal sealed record NamedResourceType(ResourceType Type, Phrase Name);
