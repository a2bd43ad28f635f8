# yaml-language-server: $schema=assetgen.schema.json
# Run "assetgen build --zip" in this folder to make the pack, or "assetgen install" to put it into the game.
# The files under definitions/ say what is in the pack. "assetgen explain metals" lists the keys that a metal takes.
modId: {{ modId }}

# The game knows the pack as group:name. Put your own name or your team's as the group before you share it.
manifest:
  group: {{ modId }}
  name: {{ modId }}
  version: 1.0.0
  description: A new pack

# These are your own tabs in creative mode. A tab that is named after a kind, such as Foods, lists that kind.
categories:
  children: [Ores, Dusts, Ingots, Gems, Gear, Items, Blocks, Furniture]
