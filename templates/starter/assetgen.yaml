# yaml-language-server: $schema=assetgen.schema.json
# Run "assetgen build --zip" in this folder to make the pack, or "assetgen install" to put it into the game.
# The files under definitions/ say what is in the pack. "assetgen explain metals" lists the keys that a metal takes.
modId: {{ modId }}

manifest:
  group: {{ modId }}
  name: {{ modId }}
  version: 1.0.0
  description: A new pack

# These are your own tabs in creative mode. Add Gear, Items, Blocks or Furniture to list those things here too.
categories:
  children: [Ores, Dusts, Ingots, Gems]
