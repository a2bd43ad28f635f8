// @ts-check
"use strict";

/** @typedef {{ id: string, inputs: any[], outputs: any[], bench: string, time: unknown }} Recipe */

/** The pack's recipes, those of their own and those inside items, and which items they join. */
const Recipes = (() => {
  /** @param {string} id @param {any} json @param {any} primary @returns {Recipe} */
  function read(id, json, primary) {
    const benches = Pack.list(json.BenchRequirement).map((bench) =>
      [bench.Id, ...Pack.list(bench.Categories), bench.RequiredTierLevel > 1 && `tier ${bench.RequiredTierLevel}`]
        .filter((word) => typeof word === "string")
        .join(", "),
    );
    const outputs = Pack.list(json.Output);
    return {
      id,
      inputs: Pack.list(json.Input),
      outputs: outputs.length ? outputs : Pack.list([primary ?? null]),
      bench: benches.join(" or "),
      time: json.TimeSeconds,
    };
  }

  const all = [
    ...Pack.under("Server/Item/Recipes/").map(({ id, json }) => read(id, json, json.PrimaryOutput)),
    ...Pack.items
      .filter(({ json }) => json.Recipe)
      .map(({ id, json }) => read(id, json.Recipe, { ItemId: id, Quantity: json.Recipe.OutputQuantity })),
  ];

  /** @param {unknown} name @param {string} sign */
  const keyOf = (name, sign = "") => (typeof name === "string" ? [sign + name.toLowerCase()] : []);

  /** @param {(recipe: Recipe) => any[]} side */
  function indexBy(side) {
    /** @type {Map<string, Recipe[]>} */
    const index = new Map();
    for (const recipe of all) {
      for (const key of side(recipe).flatMap((one) => [
        ...keyOf(one.ItemId),
        ...keyOf(one.ResourceTypeId, "$"),
        ...keyOf(one.ItemTag, "#"),
      ])) {
        index
          .set(key, index.get(key) ?? [])
          .get(key)
          ?.push(recipe);
      }
    }
    return index;
  }

  const byOutput = indexBy((recipe) => recipe.outputs);
  const byInput = indexBy((recipe) => recipe.inputs);

  return {
    all,

    /** @param {Asset} item */
    making: (item) => [...new Set(byOutput.get(item.id.toLowerCase()))],

    /** @param {Asset} item By its id, one of its resource types or one of its tags. */
    using(item) {
      const types = Pack.list(Pack.inherited(item, (json) => json.ResourceTypes)).flatMap((type) =>
        keyOf(type.Id, "$"),
      );
      const tags = Object.entries(Pack.inherited(item, (json) => json.Tags) ?? {})
        .flatMap(([key, values]) => [
          key,
          ...Pack.list(values)
            .filter((value) => typeof value === "string")
            .flatMap((value) => [value, `${key}=${value}`]),
        ])
        .flatMap((tag) => keyOf(tag, "#"));
      return [...new Set([...keyOf(item.id), ...types, ...tags].flatMap((key) => byInput.get(key) ?? []))];
    },

    /** @param {Recipe} recipe */
    draw: (recipe) =>
      el(
        "div.recipe",
        {},
        el(
          "div.row",
          {},
          recipe.inputs.map(Widgets.slot),
          el("span", { role: "img", "aria-label": "gives" }, " → "),
          recipe.outputs.map(Widgets.slot),
        ),
        el("small.muted", {}, recipe.bench, typeof recipe.time === "number" && ` · ${recipe.time} s`),
      ),
  };
})();
