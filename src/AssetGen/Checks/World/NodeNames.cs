using System.Text.Json;
using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.World;

/// <summary>A name under which a node of world generation is exported.</summary>
/// <param name="Text">The name.</param>
/// <param name="Kind">Null for a node whose shape is not known, which may be of any kind.</param>
/// <param name="Path">The file that holds it.</param>
internal sealed record NodeExport(string Text, string? Kind, string Path)
{
    public bool Serves(NodeImport import) => Kind is null || Kind == import.Kind;
}

/// <summary>A name that a node imports, with the kind of node that it needs and its place.</summary>
internal sealed record NodeImport(string Text, string Kind, JsonFile File, JsonElement Value);

/// <summary>Collects the names that files of world generation export and import.</summary>
internal sealed class NodeNames
{
    private const string ExportKey = "ExportAs";

    public List<NodeExport> Exports { get; } = [];

    /// <summary>Without those in a node that is skipped, which the game never looks up.</summary>
    public List<NodeImport> Imports { get; } = [];

    /// <summary>Some file was broken or too deeply nested to be read whole, and it may export any name.</summary>
    public bool IsIncomplete { get; set; }

    public void Add(JsonFile file, TypedValue root)
    {
        foreach (var typed in root.Flatten())
        {
            IsIncomplete |= typed.Depth > ValueTyper.DeepestObject;
            if (typed.Text is not { Length: > 0 } name)
            {
                continue;
            }

            if (typed.Key == ExportKey)
            {
                Exports.Add(new(name, (typed.Type as NodeNameType)?.Kind, file.Path));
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
