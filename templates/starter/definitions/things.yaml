# yaml-language-server: $schema=../assetgen.schema.json
# Your own art goes in public/, and is named from there. Icons are drawn from it.
items:
  Bronze_Key: { texture: Items/Key, maxStack: 1, recipe: [Ingredient_Bar_Copper, Ingredient_Bar_Tin] }
  # With no picture of your own, a colour and a form give one.
  Pewter_Scale: { color: "#7F93B3", form: scale, recipe: Ingredient_Bar_Pewter }

blocks:
  Red_Planks: { color: "#9A5238", material: wood, variant: planks, recipe: $Wood_Trunk }

# The model opens in Blockbench. The hitbox follows its shape.
furniture:
  Plain_Chair: { model: Blocks/Chair, texture: Blocks/Chair, seats: 1, recipe: [4x $Wood_Trunk] }
