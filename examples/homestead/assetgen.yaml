modId: Homestead
manifest: { group: Example, name: Homestead, version: 1.0.0 }

metals:
  Tin:
    color: "#CCC9C6"
    veins: true
    gear:
      tier: 2
      include: [chest, mace, daggers, shield]
      salvage: true
      mace: { damage: 25 }
      chest: { resistance: 12, health: 20 }

items:
  Heavy_Bar: { parent: Ingredient_Bar_Iron, maxStack: 5, recipe: 4x Ingredient_Bar_Iron }

changes:
  Ore_Iron: { maxStack: 100, quality: Common, recipe: { input: 8x Rock_Stone_Cobble } }

hitboxes:
  Low: { boxes: [[0, 0, 0, 1, 0.25, 1]] }

blocks:
  Marble: { color: "#E8E4DC", shapes: [stairs, slab, wall, roof], recipe: 2x $Rock }
  Footstool: { model: Blocks/Chair, texture: Blocks/Chair, scale: 0.5, material: wood, hitbox: Low }

furniture:
  Oak_Chair: { model: Blocks/Chair, texture: Blocks/Chair, seats: 1, recipe: 4x $Wood_Trunk }

effects:
  Swiftness: { color: "#5FD0E8", duration: 30, speed: 1.2 }

foods:
  Berry_Pie: { color: "#B5485D", heals: 15, recipe: [2x Plant_Fruit_Berries_Red, Ingredient_Flour] }
  Swift_Tonic: { color: "#5FD0E8", form: drink, effects: Swiftness, recipe: 3x Plant_Crop_Coffee_Item }

crops:
  Coffee: { color: "#6B3E26", stages: 4, yields: [1, 3] }

drops:
  Ash_Wolf_Loot: [Ore_Tin]

creatures:
  Wolf_Ash: { parent: Wolf_Black, name: Ash Wolf, size: 1.3, drops: Ash_Wolf_Loot, spawns: { in: Env_Zone1_Forests, weight: 2 } }
