using System.Text.RegularExpressions;
using AssetGen.Editing;
using AssetGen.Imaging;
using AssetGen.Workspace;

namespace AssetGen.Tests.Editing;

/// <summary>A small pack beside a small game and another mod, in which a test types. A <c>|</c> marks the cursor.</summary>
internal sealed partial class EditedPack : IDisposable
{
    public const string Item = "Server/Item/Items/New.json";
    public const string Role = "Server/NPC/Roles/New.json";
    public const string Page = "Common/UI/Custom/Acme/New.ui";

    private readonly Assistant assistant = new();

    public EditedPack(bool hasGame = true, string target = "0.7")
    {
        Options = new()
        {
            Game = hasGame ? Home.PathOf(SmallGame.Folder) : null,
            With = [Home.PathOf("other")],
            Target = target,
            Variable = _ => null,
        };
        var icon = Png.Encode(new Picture(64, 64));
        Home.Write(
            $"{SmallGame.Folder}/Server/Languages/en-US/server.lang",
            "# Bars\nitems.Bar.name = Gold Bar\nui.ok = OK\n"
        );
        Home.Write($"{SmallGame.Folder}/Common/Icons/ItemsGenerated/Bar.png", icon);
        Home.Write($"{SmallGame.Folder}/Common/UI/Custom/Common/Frame@2x.png", icon);
        Home.Write(
            $"{SmallGame.Folder}/Common/UI/Custom/Common.ui",
            """
            @Gap = 4;
            @Plain = LabelStyle(FontSize: 16);
            @Window = Group {
              @Wide = 300;
              Anchor: (Width: @Wide);
              Label #Title { Text: @Caption; }
              Group #Content { }
            };
            """
        );
        Home.Write("other/manifest.json", """{ "Group": "Zed", "Name": "Other", "Version": "1.0.0" }""");
        Home.Write("other/Server/Item/Items/Zed_Gear.json", "{}");
        Write(
            "manifest.json",
            """{ "Group": "Acme", "Name": "Tools", "Version": "1.0.0", "Dependencies": { "Zed:Other": "*" } }"""
        );
        Write("Server/Item/Items/Widget.json", """{ "Icon": "Icons/ItemsGenerated/Widget.png", "MaxStack": 5 }""");
        Write("Server/Item/Items/Crate.json", """{ "Parent": "Slab" }""");
        Write("Server/Languages/en-US/server.lang", "items.Widget.name = *Fine* [widget](x) <b>\nui.title = Tools\n");
        Write("Server/Languages/de-DE/server.lang", "ui.title = Werkzeug\n");
        Home.Write("pack/Common/Icons/ItemsGenerated/Widget.png", icon);
        Home.Write("pack/Common/UI/Custom/Acme/Logo.png", icon);
        Write("Common/UI/Custom/Acme/Click.ogg", "");
    }

    public TestProject Home { get; } = SmallGame.Beside("");

    public BuildOptions Options { get; set; }

    /// <summary>The folder that is opened, from <see cref="Home"/>.</summary>
    public string Root { get; init; } = "pack";

    /// <summary>Of the files as they were when it was first asked for, as an editor's is older than its text.</summary>
    public Snapshot Snapshot => field ??= Open();

    public Snapshot Open() => new PackWorkspace(Home.PathOf(Root), Options).Open();

    public void Write(string path, string text) => Home.Write("pack/" + path, text);

    public Cursor At(string path, string marked) => new(Snapshot, path, marked.Replace("|", ""), marked.IndexOf('|'));

    public CompletionList Complete(string path, string marked) => assistant.Complete(At(path, marked));

    public string[] Labels(string path, string marked) => [.. Complete(path, marked).Items.Select(item => item.Label)];

    /// <summary>The text after an entry is accepted. A snippet's cursor is marked.</summary>
    public string Accept(string path, string marked, string label) =>
        Accept(marked, Assert.Single(Complete(path, marked).Items, item => item.Label == label));

    public static string Accept(string marked, Completion item)
    {
        var text = marked.Replace("|", "");
        var inserted = item.IsSnippet ? Escape().Replace(item.Insert.Replace("$0", "|"), "$1") : item.Insert;
        return item
            .Commas.Select(at => (Range: new TextRange(at, at), Text: ","))
            .Append((Range: item.Replaces, Text: inserted))
            .OrderByDescending(edit => edit.Range.Start)
            .Aggregate(text, (edited, edit) => edited[..edit.Range.Start] + edit.Text + edited[edit.Range.End..]);
    }

    /// <summary>With each picture's bytes left out.</summary>
    public string? Hover(string path, string marked) =>
        assistant.Hover(At(path, marked)) is { } hover ? Base64().Replace(hover.Markdown, "PNG") : null;

    /// <summary>Like <c>pack/manifest.json(1,1)</c> or <c>game:Common/A.png(1,1)</c>.</summary>
    public string? Definition(string path, string marked) =>
        assistant.FindDefinition(At(path, marked)) switch
        {
            DiskPlace disk => Path.GetRelativePath(Home.Root, disk.FullPath).Replace('\\', '/') + LineOf(disk),
            OutsidePlace outside when outside.Read() is not null => $"{outside.Owner}:{outside.Path}{LineOf(outside)}",
            _ => null,
        };

    public NameAtCursor? Name(string path, string marked) => assistant.FindName(At(path, marked));

    public void Dispose() => Home.Dispose();

    private static string LineOf(Place place) => $"({place.Position.Line},{place.Position.Column})";

    [GeneratedRegex(@"\\([\\$}])")]
    private static partial Regex Escape();

    [GeneratedRegex("data:image/png;base64,iVBOR[^)]+")]
    private static partial Regex Base64();
}
