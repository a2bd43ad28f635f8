"use strict";

// What a project's own scripts may use. It keeps those of every release working, and the built-in pages need none of it.

/** @typedef {{ name: string, assets: Asset[], draw: (json: any, asset: Asset) => (Child | Child[])[] }} CardGroup */
/** @typedef {{ id: string, inputs: any[], outputs: any[], bench: string, time: unknown }} Recipe */

/** Pages that show one card for each of some files. */
const Cards = {
  facts: Widgets.facts,
  range: Widgets.range,
  amount: Widgets.amount,
  canvas: Widgets.canvas,

  /** @param {any[]} materials */
  slots: (materials) => el("span.row", {}, materials.map(Widgets.slot)),

  /** @param {unknown} id A drop list. @returns {Child | Child[]} Its items with their odds, where it is at hand. */
  drops(id) {
    const odds = Pack.article("drops", id)?.sections.find(([topic]) => Pack.data.topics[topic].chapter === "Drops");
    if (!odds) return typeof id === "string" && id;
    return odds[1].map(([item, chance, quantity]) =>
      el("div", {}, Parts.draw([...quantity, " × ", ...item, ", ", ...chance])),
    );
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
      Parts.figure(() => group.draw(asset.json, asset)),
      Widgets.folded("Source", () => Widgets.source(asset)),
    ),
};

/** The pack's recipes, with their materials in the game's keys. */
const Recipes = (() => {
  /** @type {Recipe[] | undefined} Reading them parses every item, so it waits until a script asks. */
  let all;

  /** @param {string} id @param {any} json @param {any} primary @returns {Recipe} */
  function read(id, json, primary) {
    const benches = Pack.list(json?.BenchRequirement).map((bench) =>
      [bench.Id, ...Pack.list(bench.Categories), bench.RequiredTierLevel > 1 && `tier ${bench.RequiredTierLevel}`]
        .filter((word) => typeof word === "string")
        .join(", "),
    );
    const listed = Pack.list(json?.Output);
    const outputs = listed.length > 0 ? listed : Pack.list([primary ?? null]);
    return { id, inputs: Pack.list(json?.Input), outputs, bench: benches.join(" or "), time: json?.TimeSeconds };
  }

  /** @param {unknown} name @param {unknown[]} names */
  const isAmong = (name, names) =>
    typeof name === "string" && names.some((other) => String(other).toLowerCase() === name.toLowerCase());

  const recipes = {
    /** @returns {Recipe[]} */
    get all() {
      return (all ??= [
        ...Pack.under("Server/Item/Recipes/").map(({ id, json }) => read(id, json, json?.PrimaryOutput)),
        ...Pack.items
          .filter(({ json }) => json?.Recipe)
          .map(({ id, json }) => read(id, json.Recipe, { ItemId: id, Quantity: json.Recipe.OutputQuantity })),
      ]);
    },

    /** @param {Asset} item */
    making: (item) => recipes.all.filter(({ outputs }) => outputs.some((one) => isAmong(one.ItemId, [item.id]))),

    /** @param {Asset} item By its id, one of its resource types or one of its tags. */
    using(item) {
      const types = Pack.list(item.whole?.ResourceTypes).map((type) => type.Id);
      const tags = Object.entries(item.whole?.Tags ?? {}).flatMap(([key, values]) => [
        key,
        ...Pack.list(values).flatMap((value) => [value, `${key}=${value}`]),
      ]);
      return recipes.all.filter(({ inputs }) =>
        inputs.some(
          (one) => isAmong(one.ItemId, [item.id]) || isAmong(one.ResourceTypeId, types) || isAmong(one.ItemTag, tags),
        ),
      );
    },

    /** @param {Recipe} recipe */
    draw: ({ inputs, outputs, bench, time }) =>
      el(
        "div.recipe",
        {},
        el("div.row", {}, inputs.map(Widgets.slot), el("span", {}, "→"), outputs.map(Widgets.slot)),
        el("small.muted", {}, bench, typeof time === "number" && ` · ${time} s`),
      ),
  };
  return recipes;
})();

// Release 0.2.0 listed the interface files under this name.
Object.assign(Pack.pages, { ui: Pack.pages.interface.sketches });

// Its start page had the menu inside the header, and a project may have a copy of that page.
document.querySelector("body > header")?.after(...document.querySelectorAll("body > header #pages"));

// These are properties, so that a script may declare one of the names for itself without harm to the built-in pages.
Object.assign(window, { el, Pack, Widgets, Preview, Cards, Recipes, Models, Points });
Object.assign(window, { Address, Articles, Figures, Lists, Parts, Sketches });
