# yaml-language-server: $schema=../assetgen.schema.json
# A metal is six ore blocks, an ore, a dust, an ingot and their recipes.
metals:
  Tin: { color: "#CCC9C6", ores: { baseName: Cassiterite }, ingot: { variant: light } }

alloys:
  Pewter: { color: "#9EA7B3", inputs: [3x Ingredient_Bar_Tin, Ingredient_Bar_Copper] }

gems:
  Garnet: { color: "#C21833", description: A deep red stone }
