using AssetGen.Definitions;
using AssetGen.Imaging;

public sealed record Vars(string Tone, Dictionary<string, string> Colors);

public sealed class Crystals : IPackDefinition
{
    public void Define(PackBuilder pack)
    {
        var vars = pack.GetVars<Vars>();
        foreach (var (name, color) in vars.Colors)
        {
            AddCrystal(pack, Words.ToId(name), color);
        }

        var names = Words.Join(vars.Colors.Keys.Select(Words.ToName));
        pack.SetText("ui.Crystals.about", $"""Adds <color is="{vars.Tone}">{names}</color>""");
    }

    // A generator is a plain method over the builder.
    private static void AddCrystal(PackBuilder pack, string id, string color) =>
        pack.Add(new Gem(id, color) { Model = "Gem_Spire" })
            .Add(new Dust(id, EffectColors.From(color).Light))
            .Add(
                new Recipe($"Grind_{id}")
                {
                    Bench = "salvage",
                    Input = [$"Rock_Gem_{id}"],
                    Output = [$"3x Ingredient_Dust_{id}"],
                }
            );
}
