"use strict";

/** An article's page, and its tile in a list. */
const Articles = (() => {
  const { topics, shelves, broken } = Pack.data;

  /** @param {Article} article Its names in every language count, since a player may know any of them. */
  const wordsOf = (article) =>
    [
      article.id,
      article.noun,
      ...Pack.locales.map((locale) => Pack.titleOf(article, locale)),
      Pack.withoutMarkup(Pack.text(article.descriptionKey) ?? ""),
      ...article.shelves.map((shelf) => Parts.words(shelves[shelf].label)),
    ].join("\n");

  /** @param {Article} article @param {string} [caption] */
  function tile(article, caption) {
    const href = Address.ofArticle(article, {
      ...Address.filters(),
      list: Address.read().page.replace(article.page, ""),
    });
    const words = el("span", {}, Widgets.name(article), caption && el("small.muted", {}, caption));
    return el(
      "a",
      { href },
      (article.icon || article.page === "items" || article.page === "creatures") && Widgets.picture(article),
      words,
    );
  }

  /** @param {Part[][][]} rows @param {string[]} columns @param {Asset | undefined} asset */
  function drawRows(rows, columns, asset) {
    if (columns.length > 0) {
      const body = el("tbody");
      const drawRow = (/** @type {Part[][]} */ cells) =>
        el(
          "tr",
          {},
          cells.map((cell) => el("td", {}, Parts.draw(cell))),
        );
      const table = Lists.long(body, drawRow, Widgets.table(columns, body));
      table.show(rows);
      return table.element;
    }
    const first = rows[0][0][0];
    const holder = el(typeof first === "object" && "exchange" in first ? "div.cards" : "div.row.run");
    const run = Lists.long(holder, (/** @type {Part[][]} */ [[part]]) => el("div", {}, Parts.drawOne(part, asset)));
    run.show(rows);
    return run.element;
  }

  /** @param {Article} article @param {Asset | undefined} asset */
  function drawChapters(article, asset) {
    /** @type {Map<string, HTMLElement>} */
    const chapters = new Map();
    const chapterOf = (/** @type {string} */ name) => {
      const chapter = chapters.get(name) ?? el("section", {}, name && el("h2", {}, name));
      chapters.set(name, chapter);
      return chapter;
    };
    for (const [index, rows] of article.sections) {
      const { chapter, title, columns } = topics[index];

      chapterOf(chapter).append(el("section", {}, title && el("h3", {}, title), drawRows(rows, columns, asset)));
    }
    if (asset) chapterOf("For modders").append(Widgets.folded("Source", () => Widgets.source(asset)));
    return [...chapters.values()];
  }

  /** @param {Article} article @returns {Child[]} */
  function draw(article) {
    const asset = Pack.asset(article.path);
    const fault = broken.find(([path]) => path === article.path)?.[1];

    // Many packs write a description in place of its key, and the game shows that.
    const key = article.descriptionKey;
    const description = Widgets.text(key, key?.includes(" ") && Widgets.markup(key));
    return [
      el(
        "header.lead",
        {},
        (article.icon || article.page === "creatures") && Widgets.picture(article),
        el(
          "div",
          {},
          Widgets.heading(Pack.titleOf(article), Widgets.name(article)),
          el("p.muted", {}, `${article.noun} · `, el("code", {}, article.id)),
        ),
      ),
      fault &&
        el("p.warning", { role: "alert" }, "The file ", el("code", {}, article.path), ` could not be read. ${fault}`),
      description && el("div.tooltip", {}, description),
      ...article.notes.map((note) => el("p.muted", {}, note)),
      article.facts.length > 0 &&
        el("div.card.summary", {}, Widgets.facts(article.facts.map(([label, ...value]) => [label, Parts.draw(value)]))),
      ...drawChapters(article, asset),
    ];
  }

  return { wordsOf, tile, draw };
})();
