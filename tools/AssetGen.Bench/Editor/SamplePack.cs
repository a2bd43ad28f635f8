using System.IO.Compression;
using System.Text;

namespace AssetGen.Bench.Editor;

/// <summary>A made-up hand-written pack of 2,000 files, and a made-up game of 69,000 entries that it leans on.</summary>
internal static class SamplePack
{
    public const string Item = "Server/Item/Items/Group_0/Frost_Item_300.json";
    public const string Lang = "Server/Languages/en-US/server.lang";
    public const string Page = "Common/UI/Custom/Pages/Page_0.ui";

    private const int PackFiles = 2_000;
    private const int PackItems = 700;
    private const int Models = 100;
    private const int GameEntries = 69_000;
    private const int GameItems = 3_500;

    public static void WritePack(string folder)
    {
        var (icon, texture) = (PlainPng.Of(64), PlainPng.Of(32));
        Dictionary<string, byte[]> files = new()
        {
            ["manifest.json"] = Bytes(
                """{ "Group": "Bench", "Name": "Frost", "Version": "1.0.0", "ServerVersion": "*" }"""
            ),
            [Lang] = Texts("Frost_Item", PackItems),
            ["Server/Languages/de-DE/server.lang"] = Texts("Frost_Item", PackItems),
        };
        Add(PackItems, id => $"Server/Item/Items/Group_{id % 20}/Frost_Item_{id}.json", id => ItemJson("Frost", id));
        Add(PackItems, id => $"Common/Icons/ItemsGenerated/Frost_Item_{id}.png", _ => icon);
        Add(Models, id => $"Common/Items/Frost_{id}.blockymodel", _ => Model());
        Add(Models, id => $"Common/Items/Frost_{id}.png", _ => texture);
        Add(Models, id => $"Common/BlockTextures/Frost_{id}.png", _ => texture);
        Add(30, id => $"Common/UI/Custom/Pages/Page_{id}.ui", _ => Markup());
        Add(PackFiles - files.Count, id => $"Server/Drops/Frost_Drop_{id}.json", id => DropJson("Frost", id));
        foreach (var (path, content) in files)
        {
            var file = new FileInfo(Path.Combine(folder, path));
            file.Directory?.Create();
            File.WriteAllBytes(file.FullName, content);
        }

        void Add(int count, Func<int, string> path, Func<int, byte[]> content)
        {
            for (var id = 0; id < count; id++)
            {
                files[path(id)] = content(id);
            }
        }
    }

    public static void WriteGame(string zipPath)
    {
        using var zip = ZipFile.Open(zipPath, ZipArchiveMode.Create);
        var (icon, texture, model, empty) = (PlainPng.Of(64), PlainPng.Of(32), Model(), Bytes("{}"));
        var entries = 0;
        Add(1, _ => Lang, _ => Texts("Game_Item", 6_000));
        Add(
            1,
            _ => "Server/Item/Items/Bench/Bench_Work.json",
            _ =>
                Bytes(
                    """
                    { "BlockType": { "Bench": { "Type": "Crafting", "Id": "Workbench", "Categories": [{ "Id": "Workbench_Tools" }] } } }
                    """
                )
        );
        Add(1, _ => "Server/Item/Qualities/Rare.json", _ => empty);
        Add(GameItems, id => $"Server/Item/Items/Kind_{id % 60}/Game_Item_{id}.json", id => ItemJson("Game", id));
        Add(GameItems, id => $"Common/Icons/ItemsGenerated/Game_Item_{id}.png", _ => icon);
        Add(1_500, id => $"Server/Drops/Game_Drop_{id}.json", id => DropJson("Game", id));
        Add(2_000, id => $"Server/Item/Interactions/Kind_{id % 40}/Game_Use_{id}.json", _ => empty);
        Add(2_000, id => $"Server/Audio/SoundEvents/Kind_{id % 40}/Game_Sound_{id}.json", _ => empty);
        Add(8_000, id => $"Server/Prefabs/Kind_{id % 200}/Game_Place_{id}.prefab.json", _ => empty);
        Add(3_000, id => $"Common/Items/Game_{id}.blockymodel", _ => model);
        Add(3_000, id => $"Common/Items/Game_{id}.png", _ => texture);
        Add(2_000, id => $"Common/BlockTextures/Game_{id}.png", _ => texture);
        Add(GameEntries - entries, id => $"Common/Characters/Kind_{id % 400}/Game_Skin_{id}.png", _ => texture);

        void Add(int count, Func<int, string> path, Func<int, byte[]> content)
        {
            for (var id = 0; id < count; id++, entries++)
            {
                var name = path(id);
                var level = name.EndsWith(".png", StringComparison.Ordinal)
                    ? CompressionLevel.NoCompression
                    : CompressionLevel.Fastest;
                using var entry = zip.CreateEntry(name, level).Open();
                entry.Write(content(id));
            }
        }
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Texts(string stem, int count) =>
        Bytes(
            string.Concat(
                Enumerable
                    .Range(0, count)
                    .Select(id =>
                        $"items.{stem}_{id}.name = Thing {id}\nitems.{stem}_{id}.description = A thing that is made at a bench.\n"
                    )
            )
        );

    /// <summary>A third of the items are blocks, half have a parent, and each is made of the game's items and an earlier one.</summary>
    private static byte[] ItemJson(string owner, int id)
    {
        var parent = id % 2 == 0 && owner != "Game" ? $"\"Parent\": \"Game_Item_{id}\"," : "";
        var look =
            id % 3 == 0
                ? $$"""
                    "BlockType": {
                        "Material": "Solid",
                        "DrawType": "Cube",
                        "Textures": [{ "All": "BlockTextures/{{owner}}_{{id % Models}}.png", "Weight": 1 }],
                        "ParticleColor": "#8899AA",
                        "Gathering": { "Breaking": { "GatherType": "Rocks", "DropList": "{{owner}}_Drop_{{id
                        % 200}}" } }
                      }
                    """
                : $"\"Model\": \"Items/{owner}_{id % Models}.blockymodel\",\n  \"Texture\": \"Items/{owner}_{id % Models}.png\"";
        return Bytes(
            $$"""
            {
              {{parent}}
              "TranslationProperties": {
                "Name": "server.items.{{owner}}_Item_{{id}}.name",
                "Description": "server.items.{{owner}}_Item_{{id}}.description"
              },
              "Icon": "Icons/ItemsGenerated/{{owner}}_Item_{{id}}.png",
              "IconProperties": { "Scale": 0.5, "Rotation": [22.5, 45, 22.5], "Translation": [0, -13.5] },
              "Quality": "Rare",
              "ItemLevel": {{id % 50}},
              "MaxStack": 25,
              "Tags": { "Type": ["Thing"], "Family": ["{{owner}}"] },
              "Recipe": {
                "TimeSeconds": 3,
                "Input": [
                  { "ItemId": "Game_Item_{{id + 1}}", "Quantity": 2 },
                  { "ItemId": "{{(id == 0 ? "Game_Item_9" : $"{owner}_Item_{id / 2}")}}", "Quantity": 1 }
                ],
                "BenchRequirement": [{ "Type": "Crafting", "Id": "Workbench", "Categories": ["Workbench_Tools"] }]
              },
              {{look}}
            }
            """
        );
    }

    private static byte[] DropJson(string owner, int id) =>
        Bytes(
            $$"""
            {
              "Container": {
                "Type": "Choice",
                "Containers": [
                  { "Type": "Single", "Weight": 80, "Item": { "ItemId": "{{owner}}_Item_{{id}}", "QuantityMin": 1, "QuantityMax": 3 } },
                  { "Type": "Single", "Weight": 20, "Item": { "ItemId": "Game_Item_{{id}}" } }
                ]
              }
            }
            """
        );

    private static byte[] Model()
    {
        string[] sides = ["front", "back", "left", "right", "top", "bottom"];
        var faces = sides.Select(side =>
            $$"""
                "{{side}}": { "offset": { "x": 0, "y": 0 }, "mirror": { "x": false, "y": false }, "angle": 0 }
                """
        );
        var nodes = Enumerable
            .Range(1, 10)
            .Select(id =>
                $$"""
                    {
                      "id": "{{id}}", "name": "Part{{id}}", "children": [],
                      "position": { "x": 0, "y": {{id
                        * 4}}, "z": 0 }, "orientation": { "x": 0, "y": 0, "z": 0, "w": 1 },
                      "shape": {
                        "type": "box", "offset": { "x": 0, "y": 0, "z": 0 }, "stretch": { "x": 1, "y": 1, "z": 1 },
                        "settings": { "size": { "x": 4, "y": 4, "z": 4 } }, "visible": true, "doubleSided": false,
                        "shadingMode": "flat", "unwrapMode": "custom", "textureLayout": { {{string.Join(
                        ",\n",
                        faces
                    )}} }
                      }
                    }
                    """
            );
        return Bytes($$"""{ "nodes": [{{string.Join(",\n", nodes)}}], "lod": "auto" }""");
    }

    private static byte[] Markup()
    {
        var rows = Enumerable
            .Range(0, 20)
            .Select(id =>
                $$"""
                      Group #Row{{id}} {
                        Anchor: (Height: @Height);
                        Label #Name { Text: "Row {{id}}"; Style: (FontSize: 14, TextColor: #ffffff); }
                      }

                    """
            );
        return Bytes($"@Height = 32;\n\nGroup #Page {{\n  LayoutMode: Top;\n{string.Concat(rows)}}}\n");
    }
}
