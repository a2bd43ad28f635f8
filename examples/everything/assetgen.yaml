modId: Starfall

manifest:
  group: Example
  name: Starfall
  version: 1.0.0
  description: A metal from the sky, and all that goes with it
  authors: [{ name: Example }]
  serverVersion: ^0.7.0
