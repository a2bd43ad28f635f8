package com.example.wayfarer;

import com.example.wayfarer.generated.ShopUi;
import com.hypixel.hytale.server.core.ui.builder.EventData;
import com.hypixel.hytale.server.core.ui.builder.UICommandBuilder;
import com.hypixel.hytale.server.core.ui.builder.UIEventBuilder;

/** What the build() of the shop's InteractiveCustomUIPage does. It names no path and no selector. */
public final class ShopView {
    private final ShopUi ui = new ShopUi();

    public void build(UICommandBuilder commands, UIEventBuilder events, int tokens) {
        commands.append(ShopUi.PATH);
        ui.setBalanceText(commands, tokens + " tokens");
        ui.setPickaxeBuyDisabled(commands, tokens < 40);
        ui.setBarsBuyDisabled(commands, tokens < 5);

        ui.onPickaxeBuyClick(events, ui.sendGiftValue(EventData.of("Buy", "pickaxe"), "Gift"));
        ui.onBarsBuyClick(events, ui.sendGiftValue(EventData.of("Buy", "bars"), "Gift"));
        ui.onSearchChange(events, ui.sendSearchValue(EventData.of("Action", "search"), "Search"));
        ui.onLeaveClick(events, EventData.of("Action", "leave"));
    }
}
