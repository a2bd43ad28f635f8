using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Analysis;

/// <summary>The file that a reference stands in.</summary>
/// <param name="Path">From the root of the pack that holds it.</param>
/// <param name="Asset">Null for a file that is no asset, such as a page, a .lang file or a plugin's own JSON.</param>
/// <param name="Owner">The game or the other mod that holds it; null for the pack's own.</param>
internal sealed record Referrer(string Path, Asset? Asset, Neighbour? Owner);

/// <summary>One place at which a file names an asset, a file or a text.</summary>
/// <param name="from">The file that names it.</param>
/// <param name="type">A type of asset, or one of <see cref="NameTypes"/>.</param>
/// <param name="name">An id, a text's whole key, or a file's path from the pack's root.</param>
/// <param name="relation">One of <see cref="Relations"/>, or another verb of <c>game/references.tsv</c>.</param>
internal abstract class Reference(Referrer from, string type, string name, string relation)
{
    public Referrer From => from;

    public string Type => type;

    public string Name => name;

    public string Relation => relation;

    /// <summary>Where the name is written. For a generated file, that is in its definition.</summary>
    public abstract Trace Place { get; }

    /// <summary>False where the game finds the name by a convention, so that it is written nowhere.</summary>
    public bool IsWritten { get; init; } = true;
}

/// <summary>A reference in JSON. Its place is worked out only when it is asked for, as few are ever shown.</summary>
internal sealed class JsonReference(
    Referrer from,
    string type,
    string name,
    string relation,
    JsonFile file,
    JsonElement value
) : Reference(from, type, name, relation)
{
    public JsonFile File => file;

    public JsonElement Value => value;

    /// <summary>Whether the name is the key of <see cref="Value"/>, as in a map from ids.</summary>
    public bool IsKey { get; init; }

    public override Trace Place => file.Trace(value, IsKey);
}

/// <summary>A reference in a .lang or a .ui file.</summary>
internal sealed class TextReference(Referrer from, string type, string name, string relation, Trace place)
    : Reference(from, type, name, relation)
{
    public override Trace Place => place;
}
