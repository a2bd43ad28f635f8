using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>An argument of a command. It is required unless it is optional, has a default or is a flag.</summary>
public sealed record CommandArgument : Definition
{
    /// <summary>An argument by its name.</summary>
    public CommandArgument(string id) => Id = id;

    /// <summary>The name: letters, digits and <c>_</c>.</summary>
    [Key(Required = true)]
    public override string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>One of the game's <c>ArgTypes</c>, or <c>flag</c>.</summary>
    [Key(Shorthand = true)]
    public ArgumentType Type
    {
        get => Get(ArgumentType.String);
        init => Put(value);
    }

    /// <summary>The help text.</summary>
    public Text? Description
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>It may be left out, and is typed as <c>--name=value</c>.</summary>
    public bool Optional
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>Its value where it is left out, as a player would type it.</summary>
    public JsonNode? Default
    {
        get => Get<JsonNode?>(null);
        init => Put(value);
    }

    /// <summary>It takes several values, typed as <c>[a, b]</c>.</summary>
    public bool List
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>The only words that a <c>string</c> may be.</summary>
    public IReadOnlyList<string> Choices
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The least that a number may be.</summary>
    public double? Min
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The most that a number may be.</summary>
    public double? Max
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Other names for an argument that is not required.</summary>
    public IReadOnlyList<string> Aliases
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>A node that is needed to give an argument that is not required.</summary>
    public string? Permission
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
