using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;

namespace AssetGen.Definitions;

/// <summary>
/// Collects what C# declares. Nothing is checked here: a build reports each fault at the line of the call, which is
/// what the <c>file</c> and <c>line</c> parameters are for. Leave them out.
/// </summary>
public sealed class PackBuilder
{
    private readonly List<Entry> entries = [];
    private readonly HashSet<MemberInfo> searched = [];
    private readonly CallSites sites;
    private PackSettings settings;

    /// <summary>A pack that a program builds through <see cref="Compiler"/>.</summary>
    public PackBuilder(string modId, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
        : this(new PackSettings(), []) => Configure(new PackSettings { ModId = modId }, file, line);

    internal PackBuilder(PackSettings settings, IReadOnlyList<SourceFile> sources) =>
        (this.settings, sites) = (settings, new CallSites(sources));

    /// <summary>The pack's <c>modId</c>.</summary>
    public string ModId => settings.ModId;

    /// <summary>For a program: a folder whose <c>assets/</c>, <c>public/</c> and other files count as a project's do.</summary>
    public string? SourceFolder { get; init; }

    /// <summary>All that was declared, as a YAML file with the same content would give it.</summary>
    internal MapNode Document => new([.. entries], SourcePosition.Of(""));

    /// <summary>Null for a program's pack, which has no other definitions.</summary>
    internal OtherFiles? OtherFiles { get; init; }

    /// <summary>What the project's YAML and tables define of one built-in kind, in order and with their <c>defaults</c>.</summary>
    public IReadOnlyList<T> All<T>()
        where T : Definition => [.. (OtherFiles?.Definitions.Value ?? []).OfType<T>()];

    /// <summary>What they define of a kind of your own: for each id, its parameters as a record of your own.</summary>
    /// <exception cref="InvalidOperationException">There is no such kind, or its parameters do not fit the record.</exception>
    public IReadOnlyDictionary<string, T> AllOfOwnKind<T>(string kind) =>
        PlainObjects.Read<OrderedDictionary<string, T>>(
            OtherFiles?.OfOwnKind(kind)
                ?? throw new InvalidOperationException($"No kind '{kind}' is declared under 'kinds'."),
            $"'{kind}' cannot be read as {typeof(T).Name}."
        );

    /// <summary>Adds a definition of any built-in kind.</summary>
    public PackBuilder Add(Definition definition, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        var nodes = At(file, line);
        return Declare(
            nodes,
            KindOf(definition),
            nodes.Entry(definition.Id, definition.Without(nameof(definition.Id)))
        );
    }

    /// <summary>Leaves out a recipe that another definition would generate.</summary>
    public PackBuilder RemoveRecipe(string id, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        var nodes = At(file, line);
        return Declare(nodes, "recipes", nodes.Entry(id, false));
    }

    /// <summary>Adds a definition of a kind that the project declares under <c>kinds</c>.</summary>
    /// <param name="kind">The kind's name, such as <c>plates</c>.</param>
    /// <param name="id">The definition's id.</param>
    /// <param name="parameters">An object, often an anonymous one, with a property for each parameter.</param>
    /// <param name="file">Filled in by the compiler.</param>
    /// <param name="line">Filled in by the compiler.</param>
    public PackBuilder AddOwnKind(
        string kind,
        string id,
        object parameters,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0
    )
    {
        var nodes = At(file, line);
        return Declare(nodes, kind, nodes.Entry(id, PlainObjects.ToJson(parameters)));
    }

    /// <summary>
    /// Adds the commands that <see cref="CommandAttribute"/> declares in these classes and in those nested in them.
    /// Files under <c>definitions/</c> are searched without this call.
    /// </summary>
    public PackBuilder AddCommands(params IEnumerable<Type> classes)
    {
        foreach (
            var command in AttributedCommand.FindIn(AttributedCommand.MembersOf(classes).Where(searched.Add), this)
        )
        {
            entries.Add(new("commands", command.Position, new MapNode([command], command.Position)));
        }

        return this;
    }

    /// <summary>Writes any JSON file of the pack, in the game's own keys.</summary>
    /// <param name="path">From the pack's root; <c>.json</c> is added.</param>
    /// <param name="content">A <see cref="JsonNode"/>, or an object whose properties are written as they are named.</param>
    /// <param name="file">Filled in by the compiler.</param>
    /// <param name="line">Filled in by the compiler.</param>
    public PackBuilder AddJson(
        string path,
        object content,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0
    )
    {
        var nodes = At(file, line);
        return Declare(nodes, "json", nodes.Entry(path, PlainObjects.ToJson(content)));
    }

    /// <summary>Sets a line of <c>server.lang</c>, in each locale of the text.</summary>
    public PackBuilder SetText(
        string key,
        Text text,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0
    )
    {
        var nodes = At(file, line);
        foreach (var (locale, wording) in text.ByLocale)
        {
            Declare(nodes, "lang", nodes.Entry(locale, nodes.Map(nodes.Entry(key, wording))));
        }

        return this;
    }

    /// <summary>Gives the keys that are set in <paramref name="defaults"/> to every definition of its kind that lacks them.</summary>
    /// <remarks>Its id is ignored, and so is an empty text or list that its constructor demanded.</remarks>
    public PackBuilder SetDefaults(
        Definition defaults,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0
    )
    {
        var nodes = At(file, line);
        var blank = defaults
            .Given.Where(key => key.Value is "" or System.Collections.ICollection { Count: 0 })
            .Select(key => key.Name);
        return Declare(
            nodes,
            "defaults",
            nodes.Entry(KindOf(defaults), defaults.Without([nameof(defaults.Id), .. blank]))
        );
    }

    /// <summary>Gives settings such as the manifest and the categories. Each is given once, here or in YAML.</summary>
    public PackBuilder Configure(
        PackSettings settings,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0
    )
    {
        entries.AddRange(At(file, line).Of(settings).Entries);
        this.settings = settings.Over(this.settings);
        return this;
    }

    /// <summary>Reads <c>vars</c> as a record of your own. Its properties match the keys whatever their case.</summary>
    /// <exception cref="InvalidOperationException">A value is missing or of another type.</exception>
    public T GetVars<T>() => PlainObjects.Read<T>(settings.Vars ?? [], $"'vars' cannot be read as {typeof(T).Name}.");

    internal ObjectNodes At(string file, int line) => new(sites.Find(file, line));

    private static string KindOf(Definition definition) =>
        Kinds.All.FirstOrDefault(kind => kind.Type == definition.GetType())?.Key
        ?? throw new ArgumentException(
            $"A {definition.GetType().Name} is part of another definition, and cannot be added alone."
        );

    private PackBuilder Declare(ObjectNodes nodes, string section, Entry entry)
    {
        entries.Add(nodes.Entry(section, nodes.Map(entry)));
        return this;
    }
}
