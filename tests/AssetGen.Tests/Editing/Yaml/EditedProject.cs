using AssetGen.Editing;
using AssetGen.Workspace;

namespace AssetGen.Tests.Editing.Yaml;

/// <summary>A small project with a game and another mod beside it, in which a file is being typed. A | marks the cursor.</summary>
public sealed class EditedProject : IDisposable
{
    public const string Saved = """
        with: other
        metals:
          Tin: { color: "#CCC9C6", ingot: { name: Shiny Tin } }
        items:
          Coin: { color: "#F2C230" }
        changes:
          Bar: { maxStack: 3 }
        effects:
          Chill: { speed: 0.5 }
        resourceTypes:
          Shiny: {}
        benches:
          Forge: { categories: [Blades, Plates] }
        groups:
          staff: {}
        tags:
          test:bars: [Coin]
        kinds:
          rods:
            partOf: metals
            item: { id: "Rod_{id}" }
            parameters:
              length: { type: integer, min: 1, default: 4, description: In *hands*. }
              finish: { choices: [dull, bright], optional: true }
        """;

    private readonly TestProject project = SmallGame.Beside(Saved).WithChair();

    public EditedProject()
    {
        project.Write("other/manifest.json", """{ "Group": "Them", "Name": "Other", "Version": "1.0.0" }""");
        project.Write("other/Server/Item/Items/Other_Gem.json", "{}");
        project.Write("assets/gem/gem-mask-mine.png", project.ReadBytes("public/Blocks/Chair.png"));
        project.Write("assets/sounds/big, loud.wav", "");
        Snapshot = Open(project.Root, project.PathOf(SmallGame.Folder));
    }

    internal Snapshot Snapshot { get; }

    internal Assistant Assistant { get; } = new();

    internal static Snapshot Open(string root, string? game = null) =>
        new PackWorkspace(root, new() { Game = game, Variable = _ => null }).OpenProject();

    internal Cursor At(string marked, string path = "assetgen.yaml") =>
        new(Snapshot, path, marked.Replace("|", "").Replace('¦', '|'), marked.IndexOf('|'));

    internal string[] Labels(string marked, string path = "assetgen.yaml") =>
        [.. Assistant.Complete(At(marked, path)).Items.Select(item => item.Label)];

    /// <summary>The text once the entry with this label has been chosen.</summary>
    internal string Choose(string marked, string label)
    {
        var cursor = At(marked);
        var item = Assert.Single(Assistant.Complete(cursor).Items, item => item.Label == label);
        return cursor.Text[..item.Replaces.Start] + item.Insert + cursor.Text[item.Replaces.End..];
    }

    public void Dispose() => project.Dispose();
}
