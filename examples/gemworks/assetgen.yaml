modId: Gemworks

manifest:
  group: Example
  name: Gemworks
  version: 1.0.0
  description: Tin, pewter and garnets
  authors: [{ name: Example }]
  serverVersion: ^0.7.0

categories:
  name: Gemworks
  children: [Ores, Ingots, { id: Gems, name: Precious Stones }]

defaults:
  ingots: { time: 10 }
