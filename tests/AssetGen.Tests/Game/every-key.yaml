# Makes the generators write every key and fixed value that they can. Each name that an author chooses has "Zz" in it.
modId: Zz
categories: [{ id: ZzTab }]

metals:
  ZzMetal: { color: "#5B8FD9", level: 3, toolTier: 3, veins: { chance: 50 }, gear: 4, block: true }
gems:
  ZzGem: { color: "#F29A2E", veins: { zones: [Zone1_Tier1, Zone2_Tier2] }, block: true }
alloys:
  ZzAlloy: { color: "#9EA7B3", inputs: [Ingredient_Bar_ZzMetal, Rock_Gem_ZzGem], tier: 2 }
gear:
  ZzGem: { tier: 2, bow: true, spear: true, onHit: ZzBane, wear: 2 }
  ZzAlloy: { tier: 6, salvage: true, mace: true, battleaxe: true, daggers: true, shield: true }
resourceTypes:
  ZzType: { description: Zz }
recipes:
  ZzRecipe: { bench: ZzForge, category: ZzBlades, input: [$ZzType, "#Zz"], output: ZzItem }

items:
  ZzItem: { color: "#D9C58B", quality: ZzRare, resourceTypes: ZzType, recipe: Ore_ZzMetal }
  ZzHat:
    color: "#D9C58B"
    heldScale: 2
    heldLight: { color: "#FFF", radius: 1 }
    droppedAnimation: Items/Zz.blockyanim
    fuelQuality: 2
    hidden: true
    recipe: { input: ZzItem, bench: ZzForge, inline: true, needsKnowledge: false, memoriesLevel: 2 }
    armor: { slot: head, damage: { Zz: 10 }, classDamage: { Light: 6 } }
  ZzBlade:
    color: "#D9C58B"
    weapon: { stats: { Zz: 20 }, clears: Zz, dualWielded: true }
    allowsUtility: true
    isUtility: false
    consumable: false
    reticle: Zz
    reach: { Adventure: 4 }
    outlines: false
    priorities: { Secondary: { MainHand: 1 } }
    hudStats: Zz
    subCategory: Zz
    heldAnimation: Items/Zz
    heldSound: Zz
    usesPlayerAnimations: true
    droppedParticles: Zz
    heldParticles: &particles
      { system: Zz, color: "#FFF", scale: 2, detached: false, node: Zz, part: PrimaryItem, x: 1, y: 1, z: 1, yaw: 1, pitch: 1, roll: 1 }
    firstPersonParticles: Zz
    trails: &trail { trail: Zz, node: Zz, part: Self, x: 1, y: 1, z: 1, yaw: 1, pitch: 1, roll: 1 }
    statLooks:
      Zz: { range: [100, 100], unit: Percent, model: Items/Zz, texture: Items/Zz, modelEffect: Zz, particles: Zz, firstPersonParticles: Zz, sound: Zz, localSound: Zz }
    animations:
      parent: Zz
      clips: { Zz: { firstPerson: Characters/Zz, thirdPerson: Characters/Zz, thirdPersonMoving: Characters/Zz, speed: 1, looping: true } }
    interactions:
      Primary: { steps: Zz, cooldown: 1, cooldownId: Zz, clickSkipsCooldown: true, needsNewClick: true }
    actions:
      ZzHit:
        - damage: { Zz: 12 }
          damageType: Absolute
          damageClass: Light
          spread: 0.1
          gains: { Zz: 2 }
          hitSound: Zz
          hitLocalSound: Zz
          hitParticles: Zz
          knockback:
            { force: 5, type: Force, x: 0, y: 1, z: -1, velocity: Set, airResistance: 0.9, airResistanceMax: 0.9, groundResistance: 0.9, groundResistanceMax: 0.3, threshold: 3, curve: Linear }
          angled: { angle: 180, within: 80, damage: { Zz: 20 }, knockback: 5, hitSound: Zz }
          targeted: { Head: { damage: { Zz: 20 }, hitSound: Zz } }
          next: { effect: ZzBane, on: Target }
      ZzGuard: [{ parent: Zz, guardCost: 10, guardCostType: Damage }]
      ZzCast:
        - { costs: { Zz: 10 }, unit: Percent, lessThan: false, next: { stats: { Zz: -10 } }, failed: Zz }
        - { projectile: Zz }
        - { projectileConfig: Zz, animationSet: Zz, cameraEffect: Zz }
        - { gameMode: Adventure, crouching: false }
        - { steps: [Zz, Zz2] }
        - { places: ZzPane }
        - { spawns: Zz, spawnX: 0, spawnY: 1, spawnZ: 0 }
        - { quantity: -1, durability: -1 }
        - { type: Simple, seconds: 1, animation: Zz, waitsForAnimation: true, sound: Zz, localSound: Zz, particles: *particles, trails: *trail }
  ZzPick:
    color: "#D9C58B"
    tool: { powers: { Zz: { power: 0.5, tier: 2, sound: Zz } }, wear: { blockSets: Zz, loss: 0.25 } }
    portal: Zz
    portalSeconds: 600
    recipe: { input: ZzItem, bench: ZzForge, output: [ZzPick, Ore_ZzMetal], inline: true }
  ZzChild:
    parent: ZzItem
    sound: ZzSound
    iconProperties: { scale: 1, translation: [0, 1] }
    recipe: { input: [ZzItem, $ZzType, "#Zz"], bench: ZzForge, tier: 2, quantity: 2, inline: true }
changes:
  ZzOld: { maxStack: 5 }
hitboxes:
  ZzLow: [[0, 0, 0, 1, 0.5, 1]]
furniture:
  ZzPane:
    model: Blocks/Zz
    texture: Blocks/Zz
    hitbox: ZzLow
    placed: { opacity: semitransparent, alphaBlending: true, solid: false, shading: Flat, soft: true, pickable: true }
  ZzWall:
    model: Blocks/Zz
    texture: Blocks/Zz
    hitbox: ZzLow
    heldModel: Items/Zz
    heldTexture: Items/Zz
    placed:
      drawType: CubeWithModel
      textures: [{ path: Blocks/Zz, weight: 1 }, { path: Blocks/Zz2, weight: 2 }]
      faces: Blocks/Zz
      animation: Blocks/Zz
      looping: true
      shaders: Ripple
      tint: "#FFF"
      topTint: "#FFF"
      biomeTint: 50
      averageColor: "#FFFFFF"
      transitionTexture: Blocks/Zz
      transitionToGroups: Zz
      transitionToTag: Fluid=Zz
      light: "#FFF"
      particles: Zz
      cracks: Zz
      ambientSound: Zz
      useHitbox: ZzLow
      movement: { climbable: true, bouncy: true, bounceSpeed: 9, speed: 0.5, jump: 0.5 }
      flip: Symmetric
      placementTurn: OneEighty
      placing: { rotation: BlockNormal, rotationKey: true, inEmptyBlocks: true, preview: AlwaysVisible, onWall: ZzPane, onFloor: ZzPane, onCeiling: ZzPane }
      needs: { Down: [Full, { block: ZzPane, ownFace: Zz, propagates: false }, { fluid: Zz }, { tag: Type=Zz, counts: Ignored, rotates: false }] }
      placedAnywhere: true
      supportReach: 4
      offers: { Up: Full }
      joins: { template: Zz, shapes: { ZzStraight: default, ZzCorner: ZzBent, ZzGate: ZzPane } }
      interactions: { Use: [{ changes: { ZzBent: ZzRipe } }] }
      isDoor: false
      stackable: false
      components: Zz
      aliases: zz
      growth:
        stages: { Zz: [{ state: ZzBent, minSeconds: 10, maxSeconds: 20, sound: Zz }, { state: ZzRipe }] }
        start: Zz
        afterHarvest: Zz
        modifiers: Zz
      gathering:
        breaking: { gatherType: Zz, toolTier: 2, item: ZzItem, quantity: 2 }
        soft: { dropList: Zz, byWeapons: false }
        harvest: { item: ZzItem }
        physics: { drops: [ZzItem, { item: ZzHat, quantity: [1, 2], chance: 50 }] }
        tools: Zz
        placedDropsItself: true
      states:
        ZzBent: { model: "Blocks/{id}_Bent", texture: Blocks/Zz, scale: 2, hitbox: ZzLow, useSound: Zz }
        ZzRipe: { without: [light, particles, ambientSound] }
  ZzChair: { model: Blocks/Zz, texture: Blocks/Zz, hitbox: ZzLow, seats: 1, scale: 2, recipe: ZzItem }
  ZzChest: { model: Blocks/Zz, texture: Blocks/Zz, hitbox: ZzLow, slots: 9, turning: fixed, placement: wall, recipe: ZzItem }
  ZzLamp: { model: Blocks/Zz, texture: Blocks/Zz, hitbox: ZzLow, light: "#FFF", turning: random, placement: ceiling, recipe: ZzItem }
foods:
  ZzPie: { color: "#B5485D", heals: 15, recipe: ZzItem }
  ZzStew: { color: "#B5485D", form: stew, recipe: ZzItem }
  ZzDrink: { color: "#B5485D", form: drink, heals: 5, recipe: ZzItem }
crops:
  ZzCrop: { color: "#6B3E26", regrows: true, wild: Zone1 }
plants:
  ZzFlower: { color: "#9BD7FF", wild: Zone3 }
  ZzBush: { color: "#9BD7FF", form: bush }
  ZzMushroom: { color: "#9BD7FF", form: mushroom }
  ZzGrass: { color: "#9BD7FF", form: grass }
creatures:
  ZzTrader: { parent: Klops_Merchant, shop: ZzShop }
  ZzWolf:
    parent: Wolf_Black
    health: 9
    damage: 9
    size: 2
    texture: NPC/Zz
    drops: ZzLoot
    spawns: { in: ZzForest, on: ZzSoil, flock: 2 }
blocks:
  ZzSet: { color: "#4A4458", material: wood, recipe: ZzItem, shapes: [fence, gate, door, trapdoor, ladder, window], furniture: [chair, stool, table, shelf, bed, chest, lamp] }
  ZzCut: { color: "#4A4458", shapes: [stairs, slab, wall, roof] }
  ZzStone: { color: "#4A4458", toolTier: 3, light: "#224", drops: [ZzItem, { list: ZzLoot }] }
  ZzWood: { color: "#4A4458", material: wood, top: BlockTextures/Zz }
  ZzSoil: { color: "#4A4458", material: soil, drops: [] }
  ZzCloth: { color: "#4A4458", material: cloth }
  ZzFaces: { textures: { north: Zz, south: Zz, east: Zz, west: Zz }, transitionTexture: Zz, transitionToGroups: Zz }
palettes:
  ZzTile: { colors: { Blue: "#3F6FC4" }, builders: true }
blockSets:
  ZzAll: { includeAll: true, excludeBlockTypes: Zz, excludeBlockGroups: Zz, excludeHitboxTypes: Zz, excludeCategories: Zz }
  ZzSome: { includeBlockGroups: Zz, includeHitboxTypes: Zz, includeCategories: Zz }
benches:
  ZzForge: { categories: ZzBlades, upgrades: { cost: ZzItem, timeSaved: 30 } }
  ZzKiln: { type: processing, fuel: ZzType }
qualities:
  ZzJunk: { color: "#FFF", frame: junk }
  ZzCommon: { color: "#FFF", frame: common }
  ZzUncommon: { color: "#FFF", frame: uncommon }
  ZzRare: { color: "#FFF", frame: rare }
  ZzEpic: { color: "#FFF", frame: epic }
  ZzLegendary: { color: "#FFF", frame: legendary }

drops:
  ZzLoot:
    items: [{ item: Ore_ZzMetal, quantity: [1, 3], chance: 50 }, { list: ZzMore }]
    oneOf: [{ item: ZzItem, weight: 10 }, { weight: 90 }]
    rolls: [1, 2]
  ZzMore: [ZzItem]
shops:
  ZzShop:
    restockHour: 6
    trades: { input: Ore_ZzMetal, output: ZzItem, stock: 2 }
    pools: { trades: { input: ZzItem, output: Rock_Gem_ZzGem, stock: [4, 8], weight: 20 } }

sounds:
  SFX_Zz:
    volume: -3
    pitch: 1
    randomPitch: 2
    randomVolume: 1
    distance: [4, 24]
    maxInstances: 2
    category: AudioCat_Zz
    layers: { files: Sounds/Zz.ogg, volume: -1, delay: 0.1, chance: 30, noRepeat: 1, looping: true }
particles:
  ZzSparks: { duration: 3, cullDistance: 40, spawners: [sparks, smoke, { preset: burst, offset: [0, 1, 0], delay: 1 }] }
  ZzVortex:
    spawners:
      - attractors: { center: [0, 1, 0], radius: 2, radial: -2, swirl: 6, damping: [1, 1, 1] }
        frames: [{ at: 0, rotation: [0, 90] }]
effects:
  ZzBuff: { color: "#5B8FD9", speed: 1.2, stats: { Zz: 1 }, particles: ZzSparks, sound: SFX_Zz, localSound: SFX_Zz }
  ZzBane: { debuff: true, infinite: true, overlap: extend, stats: { Zz: -1 }, percent: true, damage: { Zz: 2 } }
  ZzOnce: { overlap: ignore, resistance: { Zz: 50 } }
damageNumbers:
  ZzFire: { color: "#7FB4FF", aliases: [zz] }
tags:
  zz:tools: [Tool_*_ZzMetal]

positions:
  ZzGrid: { grid: triangular, spacing: 40, jitter: 12, chance: 70, mask: { noise: 200 }, height: [0, 9], cache: 10 }
  ZzSquare: { grid: square, points: [[1, 2, 3]], offset: [1, 0, 0], bounds: [[0, 0, 0], [9, 9, 9]], anchor: apply }
  ZzCubes: { grid: cubic, jitter3d: 1, occurrence: ZzDensity }
  ZzShards: { from: ZzGrid, cluster: ZzSquare, baseHeight: ZzBase }
  ZzTrees: { grid: square, jitter: 2 }
