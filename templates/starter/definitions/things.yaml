# yaml-language-server: $schema=../assetgen.schema.json
# Your own art goes in public/, so Items/Key is the file public/Items/Key.png. The icon is drawn from it.
items:
  Bronze_Key: { texture: Items/Key, maxStack: 1, recipe: [Ingredient_Bar_Copper, Ingredient_Bar_Tin] }
  # If you have no picture, give a colour and one of the built-in forms.
  Pewter_Scale: { color: "#7F93B3", form: scale, recipe: Ingredient_Bar_Pewter }

blocks:
  Red_Planks: { color: "#9A5238", material: wood, variant: planks, recipe: $Wood_Trunk }

# You can open public/Blocks/Chair.blockymodel in Blockbench. $Wood_Trunk in a recipe means any trunk.
furniture:
  Plain_Chair: { model: Blocks/Chair, texture: Blocks/Chair, seats: 1, recipe: [4x $Wood_Trunk] }
