using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A class of items, any of which a recipe accepts as <c>$Id</c>.</summary>
public sealed record ResourceType : Definition
{
    /// <summary>A resource type; items join it through their own <c>resourceTypes</c>.</summary>
    public ResourceType(string id) => Id = id;

    /// <summary>The name; by default the id, with spaces for underscores.</summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>The tooltip.</summary>
    public Text? Description
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>A picture's name in <c>Icons/ResourceTypes/</c>; by default the icon of a member.</summary>
    [Key(Shorthand = true, Format = TextFormat.Path)]
    [Names("ResourceType.Icon")]
    public string? Icon
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
