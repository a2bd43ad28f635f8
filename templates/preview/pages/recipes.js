// @ts-check
"use strict";

Preview.addPage({
  id: "recipes",
  title: "Recipes",
  order: 20,
  isShown: () => Recipes.all.length > 0,
  render() {
    const list = Widgets.longList(el("div.row"), (/** @type {Recipe} */ recipe) =>
      el("div.card", {}, Recipes.draw(recipe), el("code", {}, recipe.id)),
    );
    const filters = Widgets.filters({
      noun: "recipes",
      entries: Recipes.all,
      wordsOf: (recipe) =>
        [
          recipe.id,
          ...[...recipe.inputs, ...recipe.outputs].map((one) =>
            typeof one.ItemId === "string" ? Pack.nameOf(one.ItemId) : "",
          ),
        ].join(" "),
      groupsOf: (recipe) => [recipe.bench.split(",")[0]].filter(Boolean),
      show: list.show,
    });
    return [filters, list.element];
  },
});
