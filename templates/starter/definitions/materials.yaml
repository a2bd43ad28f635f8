# yaml-language-server: $schema=../assetgen.schema.json
# A metal gives six ore blocks, an ore, a dust, an ingot and their recipes. "veins: true" puts the ore in the ground.
metals:
  Tin: { color: "#CCC9C6", veins: true, ores: { baseName: Cassiterite }, ingot: { variant: light } }

alloys:
  Pewter: { color: "#7F93B3", inputs: [3x Ingredient_Bar_Tin, Ingredient_Bar_Copper] }

gems:
  Garnet: { color: "#C21833", veins: true, description: A deep red stone }

# Gear gives a material tools, a sword and armour. Tiers run from 1 to 6, and the style is plain, heavy or ornate.
gear:
  Pewter: { tier: 2, style: heavy, trim: "#D98A4A" }
  Garnet: { tier: 4, style: ornate }
