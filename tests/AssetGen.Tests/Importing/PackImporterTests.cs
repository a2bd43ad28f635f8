using System.Text.Json.Nodes;
using AssetGen.Formats.Lang;
using AssetGen.Game;
using AssetGen.Tests.Checks;

namespace AssetGen.Tests.Importing;

public sealed class PackImporterTests
{
    private const string Furnace = "'Type': 'Processing', 'Id': 'Furnace'";

    [SharedTheory]
    [InlineData("clayfactoria")]
    [InlineData("truebackpack")]
    [InlineData("bud")]
    [InlineData("colonies")]
    public void A_published_pack_comes_back_the_same(string name)
    {
        using var home = new TestProject();
        SharedData.UnpackPack(name, home);

        Assert.Equal("", ImportAndBuild(home, name));

        AssertSameMeaning(home, name);
        Assert.False(home.Has("project/overlay/manifest.json"));
    }

    [Fact]
    public void Recipes_categories_texts_and_the_manifest_become_definitions()
    {
        using var home = new TestProject();
        using var example = TestProject
            .CopyOf(Repository.PathOf("examples/gemworks"))
            .Build("--out", home.PathOf("pack"));

        ImportAndBuild(home);

        AssertSameMeaning(home);
        Assert.Equal(["ResourceTypes"], home.Files("project/overlay").Select(path => path.Split('/')[2]).Distinct());
        Assert.Equal(["de-DE.lang", "en-US.lang"], home.Files("project/lang"));
        Assert.Contains(
            "  Iron_Dust: { bench: Salvagebench, time: 4, input: Ore_Iron, output: 2x Ingredient_Dust_Iron }\n",
            home.Read("project/definitions/recipes.yaml"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Items_blocks_furniture_foods_and_hitboxes_become_definitions()
    {
        using var home = new TestProject();
        using var example = TestProject
            .CopyOf(Repository.PathOf("examples/homestead"))
            .Build("--out", home.PathOf("pack"));

        ImportAndBuild(home);

        AssertSameMeaning(home);
        Assert.Equal(
            [
                "blocks.yaml",
                "drops.yaml",
                "effects.yaml",
                "foods.yaml",
                "furniture.yaml",
                "hitboxes.yaml",
                "items.yaml",
                "recipes.yaml",
            ],
            home.Files("project/definitions")
        );
        Assert.Contains(
            "seatsAt: [[0, 0, 0.175]]",
            home.Read("project/definitions/furniture.yaml"),
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("Oak Chair", home.Read("project/lang/en-US.lang"), StringComparison.Ordinal);
    }

    [Fact]
    public void What_a_short_form_would_lose_is_patched_or_copied()
    {
        using var pack = new TestPack()
            .Asset("Item/Recipes/Sub/Patched", TestPack.Recipe("A", "B", Furnace) + ", '$Comment': 'no'")
            .Asset("Item/Recipes/Two_Benches", TestPack.Recipe("A", "B", $"{Furnace} }}, {{ {Furnace}"))
            .Asset("Item/Recipes/Newer_Tier", TestPack.Recipe("A", "B", Furnace + ", 'RequiredTierLevel': 5"))
            .Asset("Item/Recipes/With_Null", TestPack.Recipe("A", "B", Furnace) + ", 'Tags': null")
            .Asset("Item/Category/CreativeLibrary/Acme", "'Name': 'server.other', 'Icon': 'Icons/ItemCategories/A.png'")
            .File(TestPack.English, "other = Acme\nassetgen.name.Tin = Kept");

        Assert.Equal("", ImportAndBuild(pack.Home));

        AssertSameMeaning(pack.Home);
        Assert.Equal(
            ["Acme.json", "Newer_Tier.json", "Two_Benches.json", "server.lang"],
            pack.Home.Files("project/overlay").Select(Path.GetFileName)
        );
    }

    [Theory]
    [InlineData("null")]
    [InlineData("1.10")]
    [InlineData("")]
    [InlineData(" a: b # c, [d] {0} \\\" \\\\ \\n\\t é 😀 \\u2028 ")]
    public void Any_text_stays_text(string text)
    {
        using var pack = new TestPack($"{TestPack.SoundManifest}, 'Extra': {{ '{text}': ['{text}', 1.5, true] }}");

        ImportAndBuild(pack.Home);

        AssertSameMeaning(pack.Home);
        Assert.False(pack.Home.Has("project/overlay"));
    }

    [Fact]
    public void A_pack_with_errors_builds_as_it_is_and_says_so()
    {
        using var pack = new TestPack("'Name': 'Pack', 'ServerVersion': '0.5.9'")
            .File("Server/Item/Items/Broken.json", "{,}")
            .Item(
                "Thing",
                "'Icon': 'Icons/ItemsGenerated/Thing.png', 'BlockType': { 'Textures': [{ 'All': 'Blocks/A.png' }] }"
            )
            .File("Common/Blocks/A.png", TestPack.Picture(32, 32))
            .File(TestPack.English, "a = x\nb =\n");

        var said = ImportAndBuild(pack.Home);

        Assert.Equal(
            pack.Home.Fingerprint("pack"),
            pack.Home.Fingerprint("project/dist").Where(file => file[0] != '.')
        );
        Assert.All(["AG3001", "AG3011", "AG3101"], code =>
            Assert.Contains($"({code})", said, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_jar_is_unwrapped_and_what_is_left_out_is_named()
    {
        using var pack = new TestPack()
            .Item("Thing")
            .Item(".Hidden.json")
            .File("acme/Main.class", "")
            .File("Common/.DS_Store", "");

        var said = ImportAndBuild(pack.Home, pack.Zip("mod.jar", wrapped: true));

        Assert.Equal(
            [".assetgen-ledger", "Server/Item/Items/Thing.json", "manifest.json"],
            pack.Home.Files("project/dist")
        );
        Assert.Contains(".Hidden.json(1,1): warning AG3902", said, StringComparison.Ordinal);
        Assert.Contains("info AG3903", said, StringComparison.Ordinal);
        Assert.DoesNotContain(".DS_Store", said, StringComparison.Ordinal);
    }

    [Fact]
    public void A_pack_without_a_manifest_gets_none()
    {
        using var pack = new TestPack().Item("Thing");
        File.Delete(pack.Home.PathOf("pack/manifest.json"));

        ImportAndBuild(pack.Home);

        AssertSameMeaning(pack.Home);
    }

    [Theory]
    [InlineData("pack", "taken", "AG3901")]
    [InlineData("pack", "taken/.keep", "AG3901")]
    [InlineData("broken.zip", "new", "AG3002")]
    [InlineData("taken", "new", "AG3010")]
    public void A_refused_import_writes_nothing(string source, string target, string code)
    {
        using var pack = new TestPack();
        pack.Home.Write("taken/.keep", "");
        pack.Home.Write("broken.zip", "PK");
        var before = pack.Home.Fingerprint();

        var outcome = pack.Home.Run("import", source, target);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(code, outcome.Error, StringComparison.Ordinal);
        Assert.Equal(before, pack.Home.Fingerprint());
        Assert.False(pack.Home.Has("new"));
    }

    [Theory]
    [InlineData("items: { Fresh: { parent: Ingredient_Bar_Iron, recipe: { bench: Workbench, input: Ore_Iron } } }")]
    [InlineData("items: { Fresh: { color: '#123456' } }")]
    [InlineData("blocks: { Fresh: { color: '#123456' } }")]
    public void What_the_imported_items_share_does_not_reach_a_new_one(string definition)
    {
        using var pack = new TestPack();
        foreach (var number in Enumerable.Range(1, 6))
        {
            var shared =
                $"'MaxStack': 7, 'ItemLevel': {number}, 'Tags': {{ 'Type': ['Marble'], 'Family': ['Polished_Marble'] }}, "
                + "'Recipe': { 'Input': [{ 'ItemId': 'Rock_Marble', 'Quantity': 2 }], 'KnowledgeRequired': false, "
                + $"'BenchRequirement': [{{ {Furnace} }}], 'TimeSeconds': {number} }}";
            pack.Item($"Bar_{number}", $"'Parent': 'Ingredient_Bar_Iron', {shared}");
            pack.Item(
                $"Tile_{number}",
                $"'Parent': 'Rock_Stone', {shared}, 'BlockType': {{ 'Gathering': {{ 'Breaking': {{ 'ItemId': 'Rock_Marble' }} }} }}"
            );
        }

        ImportAndBuild(pack.Home);
        AssertSameMeaning(pack.Home);
        Assert.Contains("<<: *items", pack.Home.Read("project/definitions/items.yaml"), StringComparison.Ordinal);
        Assert.Contains("<<: *blocks", pack.Home.Read("project/definitions/blocks.yaml"), StringComparison.Ordinal);
        pack.Home.Write("project/definitions/new.yaml", definition);
        pack.Home.Write("alone/assetgen.yaml", pack.Home.Read("project/assetgen.yaml") + definition);

        pack.Home.Build("project").Build("alone");

        var path = pack
            .Home.Files("alone/dist")
            .Single(file =>
                file.EndsWith("/Fresh.json", StringComparison.Ordinal)
                && file.Contains("/Items/", StringComparison.Ordinal)
            );
        Assert.Equal(pack.Home.Read("alone/dist/" + path), pack.Home.Read("project/dist/" + path));
    }

    [Fact]
    public void A_null_is_written_as_the_word_for_it_and_a_file_with_that_word_is_copied()
    {
        const string Bar =
            "'Parent': 'Ingredient_Bar_Iron', 'TranslationProperties': { 'Name': 'server.items.Bar.name' }, "
            + "'Quality': 'Rare', 'MaxStack': 5, 'ItemLevel': 3";
        using var pack = new TestPack()
            .File(TestPack.English, "items.Bar.name = Bar")
            .Item("Bar", $"{Bar}, 'Recipe': null, 'ItemSoundSetId': null, 'Light': {{ 'Color': null }}")
            .Item("Worded", $"{Bar}, 'Tags': {{ 'Type': ['$null'] }}");

        ImportAndBuild(pack.Home);

        AssertSameMeaning(pack.Home);
        Assert.Equal(["Worded.json"], pack.Home.Files("project/overlay").Select(Path.GetFileName));
        Assert.Contains("Recipe: $null", pack.Home.Read("project/definitions/items.yaml"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "Drops/Mobs/Loot.json",
        "'Container': { 'Type': 'Multiple', 'Containers': [{ 'Type': 'Single', 'Item': { 'ItemId': 'Ore_Iron' } }, "
            + "{ 'Type': 'Choice', 'Weight': 30, 'Containers': [{ 'Type': 'Single', 'Item': { 'ItemId': 'Ore_Gold', 'QuantityMin': 1, 'QuantityMax': 3 } }] }] }",
        "drops",
        "Loot: { items: [Ore_Iron, { chance: 30, oneOf: [{ item: Ore_Gold, quantity: [1, 3] }] }], folder: Mobs }"
    )]
    [InlineData(
        "BarterShops/Stall.json",
        "'DisplayNameKey': 'server.stall', 'RefreshInterval': { 'Days': 2 }, 'RestockHour': 6, 'TradeSlots': [{ 'Type': 'Fixed', 'Trade': "
            + "{ 'Output': { 'ItemId': 'Ore_Gold', 'Quantity': 1 }, 'Input': [{ 'ItemId': 'Ore_Iron', 'Quantity': 3 }], 'Stock': 4 } }]",
        "shops",
        "trades: [{ input: 3x Ore_Iron, output: Ore_Gold, stock: 4 }]"
    )]
    [InlineData(
        "Audio/SoundEvents/UI/Ding.json",
        "'Layers': [{ 'Files': ['Sounds/Ding.ogg'] }], 'Volume': -3",
        "sounds",
        "Ding: { files: Sounds/Ding.ogg, volume: -3, bare: true, folder: UI }"
    )]
    [InlineData(
        "Particles/Puff.particlesystem",
        "'Spawners': [{ 'SpawnerId': 'Smoke', 'StartDelay': 0.5 }], 'LifeSpan': 2",
        "particles",
        "Puff: { spawners: [{ use: Smoke, delay: 0.5 }], duration: 2 }"
    )]
    [InlineData(
        "Entity/Effects/Chill.json",
        "'Duration': 4, 'ApplicationEffects': { 'EntityTopTint': '#a0c0ff', 'HorizontalSpeedMultiplier': 0.4 }",
        "effects",
        "Chill: { bare: true, duration: 4, topTint: \"#a0c0ff\", speed: 0.4 }"
    )]
    public void Drops_shops_sounds_particles_and_effects_become_definitions(
        string path,
        string keys,
        string kind,
        string definition
    )
    {
        using var pack = new TestPack().File($"Server/{path}", $"{{ {keys.Replace('\'', '"')} }}");

        ImportAndBuild(pack.Home);

        AssertSameMeaning(pack.Home);
        Assert.Contains(definition, pack.Home.Read($"project/definitions/{kind}.yaml"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "items",
        "'Model': 'Items/Hat.blockymodel', 'Texture': 'Items/Hat.png', 'TranslationProperties': { 'Name': 'A Hat' }, "
            + "'Tags': { 'Type': ['Armor'] }, 'Scale': 0.8, 'Light': { 'Color': '#fa0', 'Radius': 1 }, 'DurabilityLossOnHit': 0.5, "
            + "'Armor': { 'ArmorSlot': 'Head', 'DamageResistance': { 'Physical': [{ 'Amount': 0.064, 'CalculationType': 'Percent' }] } }, "
            + "'Interactions': { 'Primary': { 'Interactions': [{ 'Type': 'EquipItem' }] }, 'Secondary': { 'Interactions': [{ 'Type': 'EquipItem' }] } }"
    )]
    [InlineData(
        "furniture",
        "'Set': 'Crude', 'Interactions': { 'Primary': 'Block_Primary' }, 'BlockType': { 'DrawType': 'Model', 'Material': 'Solid', "
            + "'CustomModel': 'Blocks/Vase.blockymodel', 'CustomModelTexture': [{ 'Texture': 'Blocks/Vase.png', 'Weight': 1 }], "
            + "'Opacity': 'Semitransparent', 'Flags': {}, 'ParticleColor': '#63412c', 'Gathering': { 'Breaking': { 'GatherType': 'Woods' } } }"
    )]
    public void Common_values_and_the_lack_of_usual_ones_need_no_set(string kind, string keys)
    {
        using var pack = new TestPack().Asset("Item/Items/Thing", $"'Icon': 'Icons/ItemsGenerated/Thing.png', {keys}");

        ImportAndBuild(pack.Home);

        AssertSameMeaning(pack.Home);
        Assert.DoesNotContain("set:", pack.Home.Read($"project/definitions/{kind}.yaml"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("bed")]
    [InlineData("door")]
    [InlineData("ladder")]
    public void Furniture_that_behaves_as_a_form_does_is_written_as_that_form(string form)
    {
        using var home = new TestProject();
        using var source = new TestProject(
            $"furniture: {{ Piece: {{ form: {form}, color: '#8A6A4A', material: stone }} }}"
        ).Build("--out", home.PathOf("pack"));

        ImportAndBuild(home);

        AssertSameMeaning(home);
        Assert.Contains($"form: {form}", home.Read("project/definitions/furniture.yaml"), StringComparison.Ordinal);
    }

    private static string ImportAndBuild(TestProject home, string source = "pack")
    {
        var outcome = home.Run("import", source, "project");
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        home.Build("project");
        return outcome.Error;
    }

    private static void AssertSameMeaning(TestProject home, string source = "pack")
    {
        var paths = home.Files(source).Where(path => path[0] != '.').ToList();
        Assert.Equal(paths, home.Files("project/dist").Where(path => path[0] != '.'));
        foreach (var path in paths)
        {
            var (before, after) = ($"{source}/{path}", $"project/dist/{path}");
            switch (Path.GetExtension(path))
            {
                case ".json" or ".particlesystem":
                    Assert.True(JsonNode.DeepEquals(home.Json(before), home.Json(after)), path);
                    break;
                case ".lang":
                    Assert.Equal(TextsOf(before), TextsOf(after));
                    break;
                default:
                    Assert.Equal(home.ReadBytes(before), home.ReadBytes(after));
                    break;
            }
        }

        Dictionary<string, string> TextsOf(string path) =>
            LangFile.Parse(home.Read(path)).Entries.ToDictionary(entry => entry.Key, entry => entry.Text);
    }
}
