commands:
  warp:
    description: { en-US: Travel between saved places, de-DE: Zwischen gespeicherten Orten reisen }
    aliases: [w]
    subcommands:
      go:
        description: Go to a place
        sender: player
        args:
          name: { description: The place }
          delay: { type: integer, default: 3, min: 0, max: 60, permission: wayfarer.instant }
          silent: { type: flag, aliases: [s] }
      set:
        description: Save a place
        sender: player
        args:
          name: string
          at: { type: relativePosition, default: ~ ~ ~ }
        childPermissions: { unlimited: Save more than five places }
      list:
        description: List the places
        args:
          order: { choices: [name, last-used], default: name }
      remove:
        description: Forget places
        args:
          names: { list: true }
      wipe: { description: Forget every place, permission: wayfarer.admin.wipe, confirm: true, async: true }

  shop: { description: Open the shop, sender: player, open: true }

  tokens:
    description: Show your tokens
    sender: player
    variants:
      of: { description: Show a player's tokens, permission: wayfarer.tokens.peek, args: { who: playerRef } }
    subcommands:
      pay:
        description: Give some of your tokens away
        sender: player
        args: { to: playerRef, amount: { type: integer, min: 1 } }
      top: { description: Show the richest players, async: true }

  mod:
    description: Tools for moderators
    subcommands:
      heal: { description: Restore health, sender: targetPlayer, args: { amount: { type: float, optional: true } } }
      gift: { description: Hand out an item, sender: targetPlayer, args: { item: itemAsset } }
      freeze: { description: Stop what you look at, sender: targetEntity }
      mute:
        description: Silence a player
        args: { who: playerUuid, reason: greedyString }
      sky:
        description: Change a world's sky
        subcommands:
          clear: { description: Clear the weather, sender: world }
          set: { description: Set the weather, sender: world, args: { weather: weatherAsset } }

  reload-warps: { description: Read the places from disk again, sender: console }
