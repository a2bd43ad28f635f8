"use strict";

(() => {
  const { articles, exchanges } = Pack.data;
  const recipes = exchanges.filter((exchange) => exchange.benches);

  /** @param {Exchange} recipe */
  const benchesOf = (recipe) => (recipe.benches ?? []).map((index) => articles[index]);

  /** @param {Exchange} recipe */
  const wordsOf = (recipe) =>
    [
      articles[recipe.source].id,
      ...[...recipe.inputs, ...recipe.outputs].flatMap(({ to }) => [articles[to].id, Pack.titleOf(articles[to])]),
      ...recipe.lines.map(Parts.words),
    ].join("\n");

  Preview.addPage({
    id: "recipes",
    title: "Recipes",
    order: 20,
    isShown: () => recipes.length > 0,
    render() {
      const benches = new Map(recipes.flatMap(benchesOf).map((bench) => [bench.id, Pack.titleOf(bench)]));
      const list = Lists.long(el("div.cards"), Parts.exchange);
      const filters = Lists.filters({
        noun: "recipes",
        entries: recipes,
        wordsOf,
        groupsOf: (recipe) => benchesOf(recipe).map((bench) => bench.id),
        labelOf: (id) => benches.get(id) ?? id,
        show: list.show,
      });
      return [filters, list.element];
    },
  });
})();
