"use strict";

/** The pages that list articles. */
(() => {
  const { articles, shelves } = Pack.data;

  /** @param {string} id @param {string} title @param {number} order @param {string} noun @param {string} [grid] */
  function addList(id, title, order, noun, grid = "div.grid") {
    const shelvesOf = (/** @type {Article} */ article) =>
      article.shelves.map((index) => shelves[index]).filter((shelf) => shelf.page === id);
    const entries = articles.filter((article) => shelvesOf(article).length > 0);
    const labels = new Map(shelves.filter((shelf) => shelf.page === id).map((shelf) => [shelf.group, shelf.label]));

    Preview.addPage({
      id,
      title,
      order,
      isShown: () => entries.length > 0,
      render() {
        const lastOfName = new Map(entries.map((article) => [Pack.titleOf(article), article]));
        const sharedNames = new Set(
          entries.filter((one) => lastOfName.get(Pack.titleOf(one)) !== one).map((one) => Pack.titleOf(one)),
        );

        /** @param {Article} article Where two have one name, only their ids tell them apart. */
        function captionOf(article) {
          if (sharedNames.has(Pack.titleOf(article))) return article.id.replaceAll("_", " ");
          return id === "items" || labels.size < 2 ? undefined : Parts.words(shelvesOf(article).at(-1)?.label ?? []);
        }

        const list = Lists.grid((/** @type {Article} */ article) => Articles.tile(article, captionOf(article)), grid);
        const filters = Lists.filters({
          noun,
          entries,
          wordsOf: Articles.wordsOf,
          groupsOf: (article) => shelvesOf(article).map((shelf) => shelf.group),
          labelOf: (group) => Parts.words(labels.get(group) ?? []),
          show: list.show,
        });
        return [filters, list.element];
      },
      renderOne: (slug) => renderArticle(id, slug),
    });
  }

  /** @param {string} page @param {string} slug */
  function renderArticle(page, slug) {
    const article = Pack.article(page, slug);
    return article && Articles.draw(article);
  }

  addList("items", "Items", 10, "items");
  addList("furniture", "Furniture and shapes", 22, "blocks", "div.grid.wide");
  addList("farming", "Foods and crops", 24, "foods and crops", "div.grid.wide");
  addList("creatures", "Creatures", 26, "creatures", "div.grid.wide");
  addList("world", "World", 30, "features", "div.grid.wide");
  addList("economy", "Benches and shops", 32, "benches and shops", "div.grid.wide");
  addList("effects", "Effects and sounds", 34, "effects", "div.grid.wide");
  addList("drops", "Drop lists", 63, "lists", "div.grid.wide");
  addList("tags", "Tags and sets", 64, "groups", "div.grid.wide");

  Preview.addPage({
    id: "assets",
    title: "All assets",
    order: 90,
    render() {
      const list = Lists.grid(
        (/** @type {Article} */ article) => Articles.tile(article, article.path),
        "div.grid.wide.paths",
      );
      const filters = Lists.filters({
        noun: "assets",
        entries: articles.filter((article) => article.path),
        wordsOf: (article) => `${article.path}\n${Articles.wordsOf(article)}`,
        groupsOf: (article) => [(article.path ?? "").split("/").slice(0, -1).slice(0, 3).join("/")].filter(Boolean),
        show: list.show,
      });
      return [filters, list.element];
    },
    renderOne: (slug) => renderArticle("assets", slug),
  });
})();
