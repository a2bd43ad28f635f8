using System.ComponentModel;
using System.Reflection;
using AssetGen.Definitions;

namespace AssetGen.Tests.Loading;

public sealed class NaturalCSharpTests
{
    [Fact]
    public void Code_that_reads_like_the_yaml_gives_the_same_pack()
    {
        using TestProject yaml =
                new(
                    """
                    icons: false
                    defaults: { gems: { veins: true } }
                    manifest: false
                    items: { Token: { color: "#123", recipe: [2x Ore_Iron] }, Coin: { color: "#123", recipe: Token, icon: true } }
                    metals: { Tin: { color: "#CCC9C6", veins: true, gear: true, block: true, ore: { recipe: false }, exclude: dust, fields: { symbol: Sn }, description: "{symbol}" } }
                    gems: { Ruby2: { color: "#123", veins: false, set: { Scale: 1.5, Tags: { Type: [Gem], Family: null } } } }
                    foods: { Pie: { color: "#123", heals: 15 } }
                    crops: { Bean: { color: "#123" } }
                    recipes:
                      Block_Tin_Unpack: false
                      A: { bench: furnace, input: Ore_Iron, output: [Ore_Gold, Ore_Copper] }
                      B: { bench: furnace, input: [Ore_Iron], output: Ore_Gold }
                    """
                ),
            code = new("icons: false\ndefaults: { gems: { veins: true } }");
        code.Write(
            "definitions/Mine.cs",
            Class(
                """
                pack.Add(new Metal("Tin", "#CCC9C6") { Veins = true, Gear = true, Block = true, Ore = new() { Recipe = false }, Exclude = MetalPart.Dust, Fields = new { symbol = "Sn" }, Description = "{symbol}" });
                pack.Add(new Gem("Ruby2", "#123") { Veins = false, Set = Json.Of(new { Scale = 1.5, Tags = new { Type = new[] { "Gem" }, Family = (string?)null } }) });
                pack.Configure(new() { Manifest = false }).RemoveRecipe("Block_Tin_Unpack");
                pack.Add(new Item("Token", "#123") { Recipe = ["2x Ore_Iron"] }).Add(new Item("Coin", "#123") { Recipe = "Token", Icon = true });
                pack.Add(new Food("Pie", "#123") { Heals = 15 }).Add(new Crop("Bean", "#123"));
                var first = new Recipe("A") { Bench = "furnace", Input = "Ore_Iron", Output = new[] { "Gold", "Copper" }.Select(id => "Ore_" + id) };
                IReadOnlyList<string> input = first.Input;
                pack.Add(first).Add(first with { Id = "B", Input = input, Output = pack.ModId == "" ? "None" : "Ore_Gold" });
                """
            )
        );

        Assert.Equal(yaml.Build().Fingerprint("dist"), code.Build().Fingerprint("dist"));
    }

    [Fact]
    public void Code_loops_over_what_yaml_and_tables_define_and_follows_their_changes()
    {
        using var project = new TestProject(
            """
            icons: false
            defaults: { ingots: { level: 7 } }
            ingots: { Tin: { color: "#CCC9C6" } }
            kinds: { prices: { parameters: { coins: { type: integer, default: 3 } } } }
            prices: { Tin: {} }
            """
        );
        project.Write("templates/prices.yaml", "");
        project.Write("definitions/ingots.csv", "id,color\nZinc,#123");
        project.Write(
            "definitions/Mine.cs",
            Class(
                """
                var prices = pack.AllOfOwnKind<Price>("prices");
                foreach (var ingot in pack.All<Ingot>())
                    pack.Add(new Gem($"{ingot.Id}{ingot.Level}_{prices.GetValueOrDefault(ingot.Id)?.Coins ?? 0}", ingot.Color));
                """
            ) + "record Price(int Coins);"
        );
        Assert.Equal(["Rock_Gem_Tin7_3", "Rock_Gem_Zinc7_0"], project.Build().Ids("Item/Items/Gems"));

        project.Write("definitions/ingots.csv", "id,color,level\nLead,#123,2");

        Assert.Equal(["Rock_Gem_Lead2_0", "Rock_Gem_Tin7_3"], project.Build().Ids("Item/Items/Gems"));
    }

    [Fact]
    public void A_compile_error_says_what_to_write()
    {
        (string Code, string Hint)[] cases =
        [
            ("_ = new Gem { Colour = \"#123\" };", "Did you mean 'Color'?"),
            ("_ = new Gem { maxStack = 1 };", "Did you mean 'MaxStack'?"),
            ("_ = new Gem { BaseMask = \"dark\" };", "Did you mean 'Variant'?"),
            (
                "_ = new Gem { Consumable = true };",
                "For the game's own key, write Set = Json.Of(new { Consumable = … })."
            ),
            ("_ = new Gem { Tint = \"hue\" };", "Write Tint = TintMode.Full or TintMode.Hue."),
            ("_ = new Gem { Tint = TintMode.Hue };", "Add 'using AssetGen.Imaging;' at the top of the file."),
            ("_ = new Gem { Level = \"3\", Categories = \"Items\" };", "Write Level = 5, a whole number."),
            ("_ = new Gem { Categories = 3 };", "Write Categories = […], a list of string."),
            ("_ = new Metal(\"Tin\");", "Write new Metal(string id, string color)."),
            ("_ = new Metall(\"Tin\");", "Did you mean 'Metal'?"),
            ("_ = Rock.Granite;", "Rock has Stone, Basalt, Sandstone, Slate, Shale and Volcanic."),
            ("pack.Ad(null);", "Did you mean 'Add'?"),
            ("new Gem().Level = 3;", "A definition does not change. Make a changed copy: metal with { Level = 20 }."),
        ];
        using var project = new TestProject("");
        project.Write("definitions/Mine.cs", Class(string.Join('\n', cases.Select(one => one.Code))));

        Assert.Equal(cases.Select(one => one.Hint), project.Findings().Select(found => found.Hint));
    }

    [Fact]
    public void Types_that_authors_never_name_are_kept_out_of_completion_lists() =>
        Assert.All(
            typeof(PackBuilder)
                .Assembly.GetExportedTypes()
                .Where(type =>
                    type is { IsAbstract: true, IsSealed: false, IsClass: true } && type != typeof(Definition)
                ),
            type =>
                Assert.Equal(
                    EditorBrowsableState.Never,
                    type.GetCustomAttribute<EditorBrowsableAttribute>(inherit: false)?.State
                )
        );

    private static string Class(string body) =>
        $"using AssetGen.Definitions;\npublic sealed class Mine : IPackDefinition\n{{\npublic void Define(PackBuilder pack) {{\n{body}\n}}\n}}\n";
}
