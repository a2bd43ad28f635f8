using System.Text.Json;
using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.World;

/// <summary>A name that a node of world generation exports or imports.</summary>
/// <param name="Text">The name.</param>
/// <param name="Kind">Null for an export of a node whose shape is not known, which may be of any kind.</param>
/// <param name="File">The file that holds it.</param>
/// <param name="Value">Its place in that file.</param>
internal sealed record NodeName(string Text, string? Kind, JsonFile File, JsonElement Value)
{
    public bool Serves(NodeName import) => Kind is null || Kind == import.Kind;
}

/// <summary>Collects the names that files of world generation export and import.</summary>
internal sealed class NodeNames
{
    private const string ExportKey = "ExportAs";

    public List<NodeName> Exports { get; } = [];

    /// <summary>Without those in a node that is skipped, which the game never looks up.</summary>
    public List<NodeName> Imports { get; } = [];

    /// <summary>Some file was broken or too deeply nested to be read whole, and it may export any name.</summary>
    public bool IsIncomplete { get; set; }

    public void Add(JsonFile file, TypedValue root)
    {
        foreach (var typed in root.Flatten())
        {
            IsIncomplete |= typed.Depth > ValueTyper.DeepestObject;
            if (typed.Value.Text is not { Length: > 0 } name)
            {
                continue;
            }

            if (typed.Key == ExportKey)
            {
                Exports.Add(new(name, (typed.Type as NodeNameType)?.Kind, file, typed.Value));
            }
            else if (typed.Type is NodeNameType { IsImport: true } import && !IsSkipped(typed))
            {
                Imports.Add(new(name, import.Kind, file, typed.Value));
            }
        }
    }

    private static bool IsSkipped(TypedValue typed) =>
        typed.Outer is { } outer && (outer.Value.Get("Skip").IsTrue || IsSkipped(outer));
}
