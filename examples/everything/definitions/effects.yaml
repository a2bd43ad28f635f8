sounds:
  SFX_Star_Chime: { files: assets/sounds/chime.ogg, volume: -3, randomPitch: 2, distance: [4, 24] }

particles:
  Star_Sparks: { preset: sparks, color: "#5B8FD9" }

effects:
  Starlit:
    color: "#5B8FD9"
    duration: 30
    speed: 1.2
    stats: { Stamina: 1 }
    particles: Star_Sparks
    sound: SFX_Star_Chime

damageNumbers:
  Starfire: { color: "#7FB4FF", label: Starfire, dot: true, aliases: [elemental] }

tags:
  starfall:tools: [Tool_*_Starsteel]
  starfall:equipment: ["#starfall:tools", Weapon_*, Armor_*]
  starfall:building: { type: block, values: [Star_Tile_*, Rock_Stone] }
