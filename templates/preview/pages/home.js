"use strict";

(() => {
  const { articles, shelves, broken, description, authors, madeFor, borrowedFiles } = Pack.data;
  const MOST_SAMPLES = 10;

  /** @param {Page} page A few of its things, with a link to all. */
  function drawSamples(page) {
    const all = articles.filter((article) => article.shelves.some((shelf) => shelves[shelf].page === page.id));

    // Neighbours in a list are often one thing in several materials, so the samples are spread over it.
    const pictured = all.some((article) => article.icon) ? all.filter((article) => article.icon) : all;
    const stride = Math.ceil(pictured.length / MOST_SAMPLES);
    const samples = pictured.filter((_, index) => index % stride === 0);
    return (
      all.length > 0 &&
      el(
        "section.card",
        {},
        el("h2", {}, el("a", { href: Address.of(page.id) }, page.title), " ", el("small.muted", {}, all.length)),
        el(
          "div.row.run",
          {},
          samples.map((article) => Widgets.link(article)),
        ),
      )
    );
  }

  Preview.addPage({
    id: "home",
    title: "Overview",
    order: 0,
    render() {
      const overview = el("div.cards", {}, Preview.pagesForPlayers().map(drawSamples));
      const captionOf = (/** @type {Article} */ article) =>
        article.noun + (article.path ? "" : ", from outside the pack");
      const list = Lists.grid(
        (/** @type {Article} */ article) => Articles.tile(article, captionOf(article)),
        "div.grid.wide",
      );
      const filters = Lists.filters({
        noun: "pages",
        entries: articles
          .filter((article) => article.page !== "assets")
          .sort((one, other) => Number(!one.path) - Number(!other.path)),
        wordsOf: Articles.wordsOf,
        groupsOf: () => [],
        show(found) {
          overview.hidden = Address.get("q").trim() !== "";
          list.show(overview.hidden ? found : []);
        },
      });
      return [
        description && el("p", {}, description),
        el("p.muted", {}, "A pack for Hytale", madeFor && ` ${madeFor}`, authors && `, by ${authors}`, "."),
        filters,
        list.element,
        overview,
        borrowedFiles > 0 &&
          el(
            "p.muted",
            {},
            "Some pictures are taken or drawn from the files of the game or of other mods, and belong to their owners.",
          ),
      ];
    },
  });

  Preview.addPage({
    id: "broken",
    title: "Broken files",
    order: 95,
    isShown: () => broken.length > 0,
    render: () => [
      el(
        "p",
        {},
        "These files could not be read, so the site lacks some or all of what they hold. ",
        el("code", {}, "assetgen check"),
        " says how to fix them.",
      ),
      Widgets.table(
        ["File", "Fault"],
        el(
          "tbody",
          {},
          broken.map(([path, reason]) => el("tr", {}, el("td", {}, el("code", {}, path)), el("td", {}, reason))),
        ),
      ),
    ],
  });
})();
