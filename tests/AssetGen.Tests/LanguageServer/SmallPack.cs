namespace AssetGen.Tests.LanguageServer;

/// <summary>A hand-written pack without faults: an ore, and a bar that is made of it.</summary>
internal static class SmallPack
{
    public const string Ore = "Server/Item/Items/Ore_Frost.json";
    public const string Bar = "Server/Item/Items/Bar_Frost.json";
    public const string Lang = "Server/Languages/en-US/server.lang";
    public const string Page = "Common/UI/Custom/Frost.ui";

    public static TestProject Create(string under = "") => new TestProject().WithPack(under);

    public static TestProject WithPack(this TestProject folder, string under = "")
    {
        folder.Write(
            under + "manifest.json",
            """{ "Group": "Test", "Name": "Frost", "Version": "1.0.0", "ServerVersion": "*" }"""
        );
        folder.Write(
            under + Ore,
            """
            {
              "Parent": "Ore_Iron",
              "TranslationProperties": { "Name": "server.items.Ore_Frost.name" },
              "MaxStack": 25
            }
            """
        );
        folder.Write(
            under + Bar,
            """
            {
              "Parent": "Ingredient_Bar_Iron",
              "TranslationProperties": { "Name": "server.items.Bar_Frost.name" },
              "Light": { "Color": "#8af" },
              "Recipe": {
                "Input": [{ "ItemId": "Ore_Frost", "Quantity": 2 }],
                "BenchRequirement": [{ "Type": "Processing", "Id": "Furnace" }]
              }
            }
            """
        );
        folder.Write(
            under + Lang,
            "items.Ore_Frost.name = Frost Ore\nitems.Bar_Frost.name = Bar of <item is=\"Ore_Frost\"/>\n"
        );
        folder.Write(
            under + Page,
            """
            @Edge = 4;
            Group #Face {
              Background: #102030(0.5);
              Label { Text: "#abcdef"; Anchor: (Left: @Edge); } // Color: #ffffff
            }
            """
        );
        return folder;
    }
}
