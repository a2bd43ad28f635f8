"use strict";

/** @type {Map<string, (asset: Asset, values: any) => (Child | Child[])[]>} The scripts in figures/ add to these. */
const Figures = new Map();

/** Draws the lines that C# has put together, and gives their words for a search. */
const Parts = {
  /** @param {Part[]} parts @param {Asset} [asset] The file that a figure draws. @returns {Child[]} */
  draw: (parts, asset) => parts.map((part) => Parts.drawOne(part, asset)),

  /** @param {Part} part @param {Asset} [asset] @returns {Child} */
  drawOne(part, asset) {
    if (typeof part === "string") return part;
    if ("to" in part) return Widgets.link(Pack.data.articles[part.to], part.quantity);
    if ("key" in part) return Widgets.text(part.key, part.otherwise);
    if ("exchange" in part) return Parts.exchange(Pack.data.exchanges[part.exchange]);
    if ("aside" in part) return el("span.muted", {}, part.aside);
    if ("literal" in part) return el("code", {}, part.literal);
    if ("color" in part) return Widgets.swatch("", part.color) ?? el("code", {}, part.color);
    if ("texture" in part)
      return el("img.texture", { src: Pack.url(part.texture), alt: part.texture, title: part.texture });
    return Parts.figure(() => (asset && Figures.get(part.figure)?.(asset, part.values)) ?? []);
  },

  /** @param {() => (Child | Child[])[]} draw @returns {HTMLElement} */
  figure(draw) {
    try {
      return el("div.figure", {}, draw().flat());
    } catch {
      // A figure reads anybody's JSON, and one file of an unexpected shape must not take the page with it.
      return el("p.muted", {}, "This file does not have the usual shape, so it is not drawn.");
    }
  },

  /** @param {Exchange} exchange A recipe or a trade. @returns {HTMLElement} */
  exchange: ({ inputs, outputs, lines }) =>
    el(
      "div.card.exchange",
      {},
      el("div.side", {}, Parts.draw(inputs)),
      el("span.arrow", { role: "img", "aria-label": "gives" }, "→"),
      el("div.side", {}, Parts.draw(outputs)),
      el(
        "div.terms",
        {},
        lines.map((line) => el("div", {}, Parts.draw(line))),
      ),
    ),

  /** @param {Part[]} parts @returns {string} What they show. */
  words: (parts) =>
    parts
      .map((part) => {
        if (typeof part === "string") return part;
        if ("to" in part) return Pack.titleOf(Pack.data.articles[part.to]);
        if ("key" in part) return Pack.text(part.key) ?? part.otherwise;
        if ("aside" in part) return part.aside;
        return "literal" in part ? part.literal : "";
      })
      .join(""),
};
