# yaml-language-server: $schema=../assetgen.schema.json
# A metal is six ore blocks, an ore, a dust, an ingot and their recipes. Its veins put the ore in the ground.
metals:
  Tin: { color: "#CCC9C6", veins: true, ores: { baseName: Cassiterite }, ingot: { variant: light } }

alloys:
  Pewter: { color: "#9EA7B3", inputs: [3x Ingredient_Bar_Tin, Ingredient_Bar_Copper] }

gems:
  Garnet: { color: "#C21833", veins: true, description: A deep red stone }
