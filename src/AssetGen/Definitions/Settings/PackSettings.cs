using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;

namespace AssetGen.Definitions;

/// <summary>What holds for the whole pack. Each key is given once, in any file.</summary>
public sealed record PackSettings : Options
{
    /// <summary>The pack's short name, which keeps its text keys, tabs and models apart from other packs'.</summary>
    [Key(Required = true, Format = TextFormat.Id)]
    [Names(NameSort.Nothing)]
    public string ModId
    {
        get => Get("Pack");
        init => Put(value);
    }

    /// <summary>
    /// The folder of a pack that is written by hand, such as <c>src/main/resources</c>. It is checked in place, and
    /// whatever is defined is built into it. No <c>modId</c> is needed until then.
    /// </summary>
    public string? Pack
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Other mods that the pack leans on, each a folder, zip or jar, as <c>--with</c> takes them.</summary>
    public IReadOnlyList<string> With
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The manifest; <c>false</c> writes none, for a plugin that has its own.</summary>
    public Manifest? Manifest
    {
        get => Get<Manifest?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The version of the game to build for, such as <c>0.7</c>; by default the newest that the manifest's
    /// <c>serverVersion</c> admits.
    /// </summary>
    [Names(NameSort.Version)]
    public string? Target
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How generated ids are spelled: <c>Ingredient_Bar_Tin</c> or <c>IngotTin</c>.</summary>
    public Naming Naming
    {
        get => Get(Naming.Vanilla);
        init => Put(value);
    }

    /// <summary><c>false</c> leaves icons out.</summary>
    public bool Icons
    {
        get => Get(true);
        init => Put(value);
    }

    /// <summary>The pack's own section of the creative library.</summary>
    public Categories? Categories
    {
        get => Get<Categories?>(null);
        init => Put(value);
    }

    /// <summary>Settings of your own, for texts, templates and C#. Several files can add to them.</summary>
    public JsonObject? Vars
    {
        get => Get<JsonObject?>(null);
        init => Put(value);
    }

    /// <summary>
    /// For a code such as <c>AG2005</c>: <c>off</c>, <c>info</c>, <c>warning</c> or <c>error</c>. In YAML, also a map
    /// from path patterns to those.
    /// </summary>
    [Names(NameSort.Code)]
    public IReadOnlyDictionary<string, Severity> Diagnostics
    {
        get => GetMap<Severity>();
        init => Put(value);
    }

    /// <summary>
    /// For a code, the severity of its findings in the files that a pattern such as <c>Common/**/*.png</c> matches.
    /// This is the name in C#; YAML takes the same under <c>diagnostics</c>.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Severity>> DiagnosticsByPath
    {
        get => GetMap<IReadOnlyDictionary<string, Severity>>();
        init => Put(value);
    }

    /// <summary>
    /// Files of the hand-written pack, <c>overlay/</c> and <c>public/</c> that are meant to replace the game's: each an
    /// id, or the path in the pack of a file or folder.
    /// </summary>
    public IReadOnlyList<string> Replaces
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Java for the pack's plugin: commands, pages, listeners and constants.</summary>
    public JavaSettings? Java
    {
        get => Get<JavaSettings?>(null);
        init => Put(value);
    }

    /// <summary>The <c>Group:Name</c> of the plugin that registers the commands; by default the manifest's.</summary>
    public string? PluginId
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}
