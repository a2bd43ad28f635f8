using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Packs;

namespace AssetGen.Queries.Unused;

/// <summary>Why nobody can tell whether something is used.</summary>
internal enum Doubt
{
    /// <summary>It may replace something of the game's, whose files or texts are not at hand.</summary>
    NoGame,

    /// <summary>It may replace something of a mod that the manifest depends on, or be named by it.</summary>
    NoDependency,

    /// <summary>The pack has a plugin, whose code is not at hand or not all readable.</summary>
    NoCode,

    /// <summary>A plugin's code holds a piece from which it may build the name.</summary>
    BuiltInCode,

    /// <summary>Some of the project or the pack could not be read.</summary>
    Errors,
}

/// <summary>An asset, a file or a text that is of use only if something names it.</summary>
internal sealed class Candidate(Subject subject, PackFile file)
{
    public Subject Subject => subject;

    /// <summary>For a text, this is its English file.</summary>
    public PackFile File => file;

    public bool IsAsset => subject.Type is not (NameTypes.File or NameTypes.Text);

    /// <summary>What to delete. A text has a place in each language.</summary>
    public List<SourcePosition> Places { get; } = [];

    public bool IsUsed { get; set; }

    /// <summary>Null where it is sure that nothing but other unused things names it.</summary>
    public Doubt? Doubt { get; set; }

    /// <summary>The id of an asset that names it and is not known to be used either.</summary>
    public string? NamedBy { get; set; }
}
