using AssetGen.Art;
using AssetGen.Art.Families;
using AssetGen.Art.Families.Joinery;

if (args is not [var repository] || !File.Exists(Path.Combine(repository, "AssetGen.sln")))
{
    Console.Error.WriteLine("Usage: dotnet run --project tools/AssetGen.Art -- REPOSITORY");
    return 2;
}

var art = new ArtFolder(Path.Combine(repository, "assets"));
Ores.Draw(art);
Ingots.Draw(art);
Dusts.Draw(art);
Gems.Draw(art);
Rocks.Draw(art);
Blocks.Draw(art);
Tools.Draw(art);
Weapons.Draw(art);
Armour.Draw(art);
Bows.Draw(art);
Spears.Draw(art);
HeavyArms.Draw(art);
OrnateArms.Draw(art);
HeavyArmour.Draw(art);
OrnateArmour.Draw(art);
ItemForms.Draw(art);
Woods.Draw(art);
BlockShapes.Draw(art);
BuildingSet.Draw(art);
FurnitureSet.Draw(art);
Foods.Draw(art);
Crops.Draw(art);
Plants.Draw(art);
Benches.Draw(art);
Items.Draw(art);
Particles.Draw(art);
Effects.Draw(art);
var (images, sheet) = (new ArtFolder(Path.Combine(repository, "docs", "images")), new ContactSheet(art));
images.Save("contact-sheet", sheet.DrawMaterials());
images.Save("kinds-sheet", sheet.DrawKinds());
images.Save("gear-sheet", sheet.DrawGear());
images.Save("forms-sheet", sheet.DrawForms());
return 0;
