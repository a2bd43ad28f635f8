metals:
  Tin:
    color: "#CCC9C6"
    ores: { baseName: Cassiterite, color: "#6B4F3A" }
    ingot: { variant: light, resourceTypes: Soft_Metals }
    exclude: [basalt, sandstone, slate, volcanic]
  # The game has iron ore and ingots already, so only the dust is added.
  Iron: { color: "#9AA0A6", include: [dust] }

alloys:
  Pewter: { color: "#9EA7B3", inputs: [3x Ingredient_Bar_Tin, Ingredient_Bar_Copper] }

gems:
  Garnet:
    color: "#C21833"
    name: { en-US: Garnet, de-DE: Granat }
    description: A <color is="#C21833">deep red</color> stone
    set: { Quality: Rare }

# Each part of a metal is a kind of its own too.
ores:
  Salt: { color: "#F5F7FF", model: Ore_Shards }
oreBlocks:
  Salt: { color: "#F5F7FF", rocks: sandstone, drops: 2x Ore_Salt }

textures:
  Resources/Gemworks/Red: { mask: assets/block/block-mask-base.png, color: "#FF0000", tint: hue }
