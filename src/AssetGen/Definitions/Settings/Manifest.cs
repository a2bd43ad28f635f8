using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>What <c>manifest.json</c> says. The pack's id in the game is <c>group:name</c>.</summary>
public sealed record Manifest : Options
{
    /// <summary>Who publishes the pack; by default the <c>modId</c>.</summary>
    public string? Group
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The pack's name; by default the <c>modId</c>.</summary>
    public string? Name
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The pack's version.</summary>
    public string Version
    {
        get => Get("1.0.0");
        init => Put(value);
    }

    /// <summary>A line about the pack.</summary>
    public string? Description
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Who made it.</summary>
    public IReadOnlyList<Author> Authors
    {
        get => GetList<Author>();
        init => Put(value);
    }

    /// <summary>The pack's icon: the id of one of its items, or a picture's path in the project.</summary>
    [Names(NameSort.ProjectPicture)]
    [Names("Item")]
    public string? Icon
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The pack's home page.</summary>
    public string? Website
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The range of server versions that it is made for, such as <c>^0.7.0</c>.</summary>
    public string ServerVersion
    {
        get => Get("*");
        init => Put(value);
    }

    /// <summary>Packs that it needs: for each <c>Group:Name</c>, a range of versions.</summary>
    public IReadOnlyDictionary<string, string> Dependencies
    {
        get => GetMap<string>();
        init => Put(value);
    }

    /// <summary>Packs that load first if they are there.</summary>
    public IReadOnlyDictionary<string, string> OptionalDependencies
    {
        get => GetMap<string>();
        init => Put(value);
    }

    /// <summary>Packs that load after this one.</summary>
    public IReadOnlyDictionary<string, string> LoadBefore
    {
        get => GetMap<string>();
        init => Put(value);
    }

    /// <summary>Whether a server must turn the pack on.</summary>
    public bool DisabledByDefault
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>Whether the game looks for assets in a plugin's jar.</summary>
    public bool IncludesAssetPack
    {
        get => Get(true);
        init => Put(value);
    }

    /// <summary>The class of a Java plugin.</summary>
    public string? Main
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>More Java plugins in the same jar.</summary>
    public IReadOnlyList<SubPlugin> SubPlugins
    {
        get => GetList<SubPlugin>();
        init => Put(value);
    }

    /// <summary>Any of the game's own JSON keys, merged into its file last.</summary>
    [Names(NameSort.GameKeys)]
    public JsonObject? Set
    {
        get => Get<JsonObject?>(null);
        init => Put(value);
    }

    /// <summary><c>false</c> for a pack without a manifest.</summary>
    public static implicit operator Manifest(bool isOn) => new() { IsOff = !isOn };
}

/// <summary>One of a pack's makers.</summary>
public sealed record Author : Options
{
    /// <summary>An author by name.</summary>
    public Author(string name) => Name = name;

    /// <summary>The name.</summary>
    [Key(Required = true, Shorthand = true)]
    public string Name
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>An e-mail address.</summary>
    public string? Email
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>A home page.</summary>
    public string? Url
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
