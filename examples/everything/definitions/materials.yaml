metals:
  Starsteel:
    color: "#5B8FD9"
    include: [ore, ingot, stone]
    veins: { zones: [Zone2, Zone3_Tier1], height: [10, 60], rarity: uncommon }
    gear: { tier: 4, quality: Celestial }
    block: true

gems:
  Sunstone: { color: "#F29A2E", veins: { rocks: sandstone, zones: Zone2 } }

gear:
  Sunstone: { tier: 5, include: sword, sword: { durability: 60, recipe: { bench: Star_Forge, category: Blades } } }

veins:
  Deep_Starsteel: { ore: Starsteel, zones: Zone4, height: [2, 20], size: [6, 10], spacing: 48, chance: 50 }

positions:
  Craters: { grid: triangular, spacing: 40, jitter: 12, chance: 70 }
  Debris: { grid: square, spacing: 4, jitter: 2 }
  Shards: { from: Craters, cluster: Debris, clusterReach: 6, baseHeight: Base }
