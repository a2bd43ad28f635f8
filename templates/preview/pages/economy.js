// @ts-check
"use strict";

(() => {
  /** @param {any} json @param {Asset} item */
  function bench(json, item) {
    const { Type: type, Categories: tabs, TierLevels: tiers, Input: inputs, ...rest } = json.BlockType.Bench;
    const upgrades = Pack.list(tiers).flatMap(({ UpgradeRequirement: price }, index) =>
      price ? [el("h3", {}, `Upgrade to tier ${index + 2}`), Cards.slots(Pack.list(price.Material))] : [],
    );
    const recipes = Recipes.all.filter((recipe) => recipe.bench.split(",")[0] === rest.Id);
    return [
      Cards.slots([{ ItemId: item.id }]),
      Cards.facts({
        Type: type,
        Categories: Pack.list(tabs)
          .map((tab) => Pack.text(tab.Name) ?? tab.Id ?? tab)
          .join(", "),
        Slots: inputs && `${inputs.length} in, ${rest.OutputSlotsCount ?? 1} out`,
        Fuel: Pack.list(rest.Fuel)[0]?.ResourceTypeId,
        Recipes: recipes.length,
      }),
      upgrades,
    ];
  }

  /** @param {any} json @param {Asset} asset */
  function quality(json, asset) {
    const label = el("strong", {}, Pack.text(json.LocalizationKey) ?? asset.id);
    label.style.color = json.TextColor;
    const items = Pack.items.filter((item) => item.json?.Quality === asset.id);
    return [
      el("div.tooltip", {}, label),
      Cards.facts({ Rank: json.QualityValue, Particles: json.ItemEntityConfig?.ParticleSystemId }),
      Cards.slots(items.map((item) => ({ ItemId: item.id }))),
    ];
  }

  /** @param {any} container @param {number} [chance] From 0 to 1. @returns {Child[]} */
  function drop(container, chance = 1) {
    const odds = chance < 1 && el("b", {}, `${Number((chance * 100).toPrecision(3))}% `);
    const children = Pack.list(container.Containers);
    const weightOf = (/** @type {any} */ child) => child.Weight ?? 100;
    /** @param {string} title @param {number} whole The weight that is certain. */
    const group = (title, whole) => [
      odds,
      title,
      el(
        "ul",
        {},
        children.map((child) => el("li", {}, drop(child, weightOf(child) / whole))),
      ),
    ];
    switch (container.Type) {
      case "Single": {
        const { ItemId: id, QuantityMin: least = 1, QuantityMax: most = 1 } = container.Item;
        return [
          el("span.row", {}, odds, Widgets.slot({ ItemId: id }), `${Cards.range(least, most)} × ${Pack.nameOf(id)}`),
        ];
      }
      case "Multiple":
        return group("Each of", 100);
      case "Choice":
        return group(
          `One of (rolls: ${Cards.range(container.RollsMin ?? 1, container.RollsMax ?? 1)})`,
          children.reduce((sum, child) => sum + weightOf(child), 0),
        );
      case "Droplist":
        return [odds, "The list ", el("code", {}, container.DroplistId)];
      default:
        return [odds, "Nothing"];
    }
  }

  /** @param {any} offer */
  function trade({ Input: input, Output: output, Stock: stock }) {
    const counts = [stock].flat();
    return el(
      "div.row",
      {},
      Pack.list(input).map(Widgets.slot),
      el("span", { role: "img", "aria-label": "buys" }, "→"),
      Widgets.slot(output),
      el("small.muted", {}, Cards.range(counts[0], counts.at(-1), " in stock")),
    );
  }

  /** @param {any} json */
  function shop(json) {
    const slots = Pack.list(json.TradeSlots);
    return [
      Cards.facts({
        Title: Pack.text(json.DisplayNameKey),
        "Days between restocks": json.RefreshInterval?.Days,
      }),
      slots.filter((slot) => slot.Trade).map((slot) => trade(slot.Trade)),
      slots
        .filter((slot) => slot.Trades)
        .flatMap((pool) => [
          el("h3", {}, `${pool.SlotCount ?? 1} of these at a time`),
          ...Pack.list(pool.Trades).map(trade),
        ]),
    ];
  }

  Cards.addPage({
    id: "economy",
    title: "Economy",
    order: 32,
    groups: [
      { name: "Benches", assets: Pack.items.filter(({ json }) => json?.BlockType?.Bench), draw: bench },
      { name: "Qualities", assets: Pack.under("Server/Item/Qualities/"), draw: quality },
      { name: "Drops", assets: Pack.under("Server/Drops/"), draw: (json) => [el("div", {}, drop(json.Container))] },
      { name: "Shops", assets: Pack.under("Server/BarterShops/"), draw: shop },
    ],
  });
})();
