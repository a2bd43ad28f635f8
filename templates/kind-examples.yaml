# What "assetgen explain KIND" shows. Each document is the example of its last top-level key, and builds as it is.
metals:
  Zinc:
    color: "#C6CCD2"
    ores: { baseName: Sphalerite }
    veins: true
    gear: { tier: 2 }
---
ores:
  Cinnabar: { color: "#B8322A" }
---
ores:
  Cinnabar: { color: "#B8322A" }
oreBlocks:
  Cinnabar: { color: "#B8322A", rocks: [basalt] }
---
ingots:
  Tin: { color: "#CCC9C6", variant: light }
---
dusts:
  Chalk: { color: "#F2EFE6" }
---
alloys:
  Electrum: { color: "#E3D08A", inputs: [Ingredient_Bar_Gold, Ingredient_Bar_Silver] }
---
gems:
  Garnet: { color: "#C21833", description: A deep red stone }
---
recipes:
  Cobble_From_Stone: { bench: workbench, category: Crafting, input: Rock_Stone, output: Rock_Stone_Cobble }
---
ingots:
  Tin: { color: "#CCC9C6", resourceTypes: Soft_Metals }
resourceTypes:
  Soft_Metals: { icon: Rock }
---
textures:
  BlockTextures/Red: { mask: assets/block/block-mask-base.png, color: "#C21833" }
---
veins:
  Clay_Pockets: { block: Soil_Clay, rocks: sandstone, spacing: 12, chance: 50 }
---
positions:
  Trees: { grid: square, spacing: 5, jitter: 2, chance: 60 }
---
gear:
  Gilded: { color: "#F2C230", madeOf: Ingredient_Bar_Gold, tier: 2, exclude: shovel }
---
items:
  Token: { color: "#D9B44A", quality: Rare, recipe: { input: Ingredient_Bar_Gold, quantity: 8 } }
---
changes:
  Ore_Iron: { maxStack: 100 }
---
blocks:
  Meteorite: { color: "#4A4458", toolTier: 3, drops: [{ item: Ore_Iron, quantity: [1, 3] }] }
---
palettes:
  Tile:
    colors: { Red: "#C21833", Light_Blue: "#8FC1E8" }
    block: { variant: bricks }
---
blockSets:
  Floors: { includeBlockTypes: Rock_Stone_Brick*, excludeBlockTypes: Rock_Stone_Brick_Wall }
---
hitboxes:
  Low: { boxes: [[0, 0, 0, 1, 0.25, 1]] }
---
furniture:
  Oak_Chair: { model: Blocks/Chair, texture: Blocks/Chair, seats: 1, recipe: [4x $Wood_Trunk] }
---
foods:
  Berry_Pie: { color: "#B5485D", heals: 15, recipe: [2x Plant_Fruit_Berries_Red, Ingredient_Flour] }
---
crops:
  Coffee: { color: "#6B3E26", stages: 4, yields: [1, 3] }
---
plants:
  Frostbloom: { color: "#9BD7FF", form: flower, wild: { zones: Zone3, rarity: rare } }
---
creatures:
  Wolf_Ash: { parent: Wolf_Black, name: Ash Wolf, size: 1.3, spawns: { in: Env_Zone1_Forests, weight: 2 } }
---
benches:
  Forge: { color: "#56607A", categories: [Bars], recipe: [4x Ingredient_Bar_Iron, 6x $Rock] }
---
qualities:
  Mythic: { color: "#FF5AD1", frame: legendary, rank: 6 }
---
drops:
  Rubble_Loot: [2x Rock_Stone_Cobble, { item: Ore_Iron, quantity: [1, 3], chance: 25 }]
---
shops:
  Prospector:
    trades:
      - { input: 3x Ore_Copper, output: Ore_Iron, stock: 20 }
---
sounds:
  SFX_Anvil: { files: Sounds/Blocks/Metal/Metal_Hit_01.ogg, volume: -3, randomPitch: 2 }
---
particles:
  Forge_Sparks: { preset: sparks, color: "#FF8A2A" }
---
effects:
  Swiftness: { color: "#7FD9E8", duration: 30, speed: 1.3 }
---
damageNumbers:
  Critical: { color: "#FFC400", format: "{amount}!", fontSize: 64 }
---
tags:
  gemworks:picks: [Tool_Pickaxe_Copper, Tool_Pickaxe_Iron]
---
commands:
  warp:
    description: Go to a saved place
    sender: player
    args: { name: string, silent: flag }
---
permissions:
  gemworks.glow: Gems glow in the hand
---
permissions:
  gemworks.glow: Gems glow in the hand
groups:
  default: { allow: [gemworks.glow] }
---
java: { package: com.example.generated }
listeners:
  greet: PlayerReadyEvent
---
java: { package: com.example.generated }
nameplates:
  bounty: { name: Bounty, target: npcs, example: $500 }
---
metals:
  Tin: { color: "#CCC9C6" }
kinds:
  rods:
    partOf: [metals, alloys]
    item: { id: "Rod_{id}", name: "{0} Rod", model: assets/part/Rod, mask: assets/ingot/ingot-mask-medium.png }
