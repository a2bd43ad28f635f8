package com.example.wayfarer;

import com.example.wayfarer.generated.WarpGoCommandBase;
import com.hypixel.hytale.component.Ref;
import com.hypixel.hytale.component.Store;
import com.hypixel.hytale.server.core.Message;
import com.hypixel.hytale.server.core.command.system.CommandContext;
import com.hypixel.hytale.server.core.universe.PlayerRef;
import com.hypixel.hytale.server.core.universe.world.World;
import com.hypixel.hytale.server.core.universe.world.storage.EntityStore;

/** Shows how a command is filled in. Commands.Handlers.warpGo() returns one of these. */
public final class WarpGo extends WarpGoCommandBase {
    @Override
    protected void run(CommandContext context, Args args, Store<EntityStore> store, Ref<EntityStore> ref, PlayerRef player, World world) {
        if (!args.silent()) {
            context.sendMessage(Message.raw("Leaving for " + args.name() + " in " + args.delay() + " seconds"));
        }
    }
}
