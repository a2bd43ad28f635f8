# The metals are in definitions/metals.csv.
modId: Elements

defaults:
  metals:
    include: [ore, stone, ingot]
    ingot:
      description:
        en-US: "{symbol}, element {atomicNumber}"
        de-DE: "{symbol}, Element {atomicNumber}"
