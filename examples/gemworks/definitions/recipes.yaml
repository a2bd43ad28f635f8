resourceTypes:
  Soft_Metals: { icon: Rock }

recipes:
  Iron_Dust: { bench: salvage, time: 4, input: Ore_Iron, output: 2x Ingredient_Dust_Iron }
  Cut_Garnet:
    bench: workbench
    category: Crafting
    tier: 2
    time: 3
    input: [2x $Soft_Metals, Rock_Gem_Ruby]
    output: [Rock_Gem_Garnet, Ingredient_Dust_Tin]
