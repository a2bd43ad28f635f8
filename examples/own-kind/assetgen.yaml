modId: Smithy

kinds:
  plates:
    description: A sheet of metal, hammered from ingots
    partOf: metals
    parameters:
      color: color
      ingots: { type: integer, default: 2, min: 1, description: How many ingots a plate takes }

metals:
  Zinc: { color: "#C6CCD2", include: [ore, stone, ingot], name: { de-DE: Zink }, fields: { symbol: Zn } }
  Lead: { color: "#5B5466", include: [ore, stone, ingot], name: { de-DE: Blei }, fields: { symbol: Pb }, parts: { plates: { ingots: 3 } } }
