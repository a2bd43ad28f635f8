"use strict";

// An author's scripts in pages/ may use these two, as they could in every release. The built-in pages do not.

/** @typedef {{ name: string, assets: Asset[], draw: (json: any, asset: Asset) => (Child | Child[])[] }} CardGroup */

/** Pages that show one card for each of some files. */
const Cards = {
  facts: Widgets.facts,
  range: Widgets.range,
  amount: Widgets.amount,
  canvas: Widgets.canvas,

  /** @param {any[]} materials */
  slots: (materials) => el("span.row", {}, materials.map(Widgets.slot)),

  /** @param {unknown} id A drop list, whose own page has its odds. */
  drops(id) {
    const list = Pack.article("drops", id);
    return list ? Widgets.link(list) : typeof id === "string" && id;
  },

  /** @param {{ id: string, title: string, order: number, groups: CardGroup[] }} page */
  addPage({ groups, ...page }) {
    const entries = groups.flatMap((group) => group.assets.map((asset) => ({ group, asset })));
    Preview.addPage({
      ...page,
      isShown: () => entries.length > 0,
      render() {
        const list = Lists.long(el("div.cards"), Cards.draw);
        const filters = Lists.filters({
          noun: "assets",
          entries,
          wordsOf: ({ asset }) => asset.path,
          groupsOf: ({ group }) => [group.name],
          show: list.show,
        });
        return [filters, list.element];
      },
    });
  },

  /** @param {{ group: CardGroup, asset: Asset }} entry */
  draw: ({ group, asset }) =>
    el(
      "section.card",
      {},
      el("h2", {}, asset.id, " ", el("small.muted", {}, group.name)),
      group.draw(asset.json, asset).flat(),
      Widgets.folded("Source", () => Widgets.source(asset)),
    ),
};

/** The pack's recipes. */
const Recipes = {
  all: Pack.data.exchanges.filter((exchange) => exchange.benches),
  draw: Parts.exchange,

  /** @param {Asset} item */
  making: (item) =>
    Recipes.all.filter(({ outputs }) => outputs.some(({ to }) => Pack.data.articles[to].path === item.path)),

  /** @param {Asset} item */
  using: (item) =>
    Recipes.all.filter(({ inputs }) => inputs.some(({ to }) => Pack.data.articles[to].path === item.path)),
};
