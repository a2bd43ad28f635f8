"use strict";

/**
 * Makes an element. Children become text nodes, which is why no text of a pack is ever HTML.
 * @param {string} tag A tag's name with any classes: "div.card.row".
 * @param {Record<string, unknown>} [attributes] A function under "onclick" and the like is a listener.
 * @param {(Child | Child[])[]} children
 * @returns {HTMLElement}
 */
function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(key.slice(2), /** @type {EventListener} */ (value));
    else if (value !== undefined && value !== false) element.setAttribute(key, String(value));
  }
  for (const child of children.flat()) {
    if (child || child === 0)
      element.append(child instanceof Node ? child : typeof child === "object" ? JSON.stringify(child) : String(child));
  }
  return element;
}

/** Pieces that several pages show. */
const Widgets = {
  href: Address.of,

  /**
   * The game's markup as elements. A tag that the game does not know stays text.
   * @param {string} text @param {string} [locale] @param {boolean} [isQuoted]
   * @returns {HTMLElement}
   */
  markup(text, locale, isQuoted = false) {
    const open = [el("span")];
    for (const part of text.split(/(<[^<>]*>)/)) {
      const top = open[open.length - 1];
      const [, tag, value] = /^<(\/?\w+)(?: (?:is|key)="([^"]*)")?\s*\/?>$/.exec(part) ?? [];
      if (open.length < 50 && (tag === "b" || tag === "i" || (tag === "color" && /^#[\da-f]{3,8}$/i.test(value)))) {
        const inner = top.appendChild(el(tag === "color" ? "span" : tag));
        if (tag === "color") inner.style.color = value;
        open.push(inner);
      } else if (open.length > 1 && ["/b", "/i", "/color"].includes(tag)) open.pop();
      else if (tag === "item" && value) top.append(el("b", {}, Pack.nameOf(value, locale)));
      else if (tag === "msg" && value && !isQuoted)
        top.append(Widgets.markup(Pack.text(value, locale) ?? value, locale, true));
      else top.append(part);
    }
    return open[0];
  },

  /** @param {string} label @param {unknown} color */
  swatch(label, color) {
    if (typeof color !== "string" || !/^#[\da-f]{3,8}$/i.test(color)) return undefined;
    const patch = el("span.swatch");
    patch.style.background = color;
    return el("span", {}, patch, ` ${label} `, el("code", {}, color));
  },

  /** @param {string | undefined} url @param {string} name Shown where there is no picture. */
  icon: (url, name) => (url ? el("img", { src: url, alt: "", loading: "lazy" }) : name),

  /** @param {Article} article Its icon, or an empty frame. Its name always stands beside it. */
  picture: (article) =>
    el(article.icon ? "span.slot" : "span.slot.empty", {}, Widgets.icon(Pack.url(article.icon), "")),

  /** @param {string | undefined} key @param {Child} content The text of that key, which is marked where it is English in place of another language. */
  inLanguage: (key, content) =>
    Pack.isUntranslated(key)
      ? el("span.untranslated", { lang: Pack.ENGLISH, title: `Not fully translated into ${Pack.locale}` }, content)
      : el("span", { lang: Pack.text(key) === undefined ? undefined : Pack.locale }, content),

  /** @param {unknown} key @param {Child} [otherwise] @returns {Child} */
  text(key, otherwise) {
    const text = Pack.text(key);
    return text === undefined ? otherwise : Widgets.inLanguage(String(key), Widgets.markup(text));
  },

  /** @param {Article} article */
  name: (article) => Widgets.inLanguage(article.nameKey, Pack.titleOf(article)),

  /** @param {Article} article @param {number} [quantity] */
  link: (article, quantity) =>
    el(
      "a.link",
      { href: Address.ofArticle(article) },
      (article.icon || quantity !== undefined) && Widgets.picture(article),
      el(
        "span",
        {},
        quantity !== undefined && el("b", {}, `${quantity.toLocaleString("en-US")} × `),
        Widgets.name(article),
      ),
    ),

  /** @param {any} material An item, a resource type or a tag with its quantity, in the game's keys. */
  slot(material) {
    const { ItemId: id, ResourceTypeId: type, ItemTag: tag, Quantity: given } = material ?? {};
    const quantity = typeof given === "number" ? given : 1;
    const article = Pack.article("items", id) ?? Pack.article("tags", type ?? tag);
    return article ? Widgets.link(article, quantity) : el("span", {}, `${quantity} × ${id ?? type ?? tag ?? "?"}`);
  },

  /** @param {string} text The one heading of a page. It takes the focus, so that a screen reader starts there. @param {Child} [content] */
  heading(text, content = text) {
    document.title = text === Pack.title ? text : `${text} · ${Pack.title}`;
    return el("h1", { tabindex: -1 }, content);
  },

  /** @param {Record<string, Child | Child[]> | (string | Child[])[][]} facts Those without a value are left out. */
  facts: (facts) =>
    el(
      "dl.facts",
      {},
      (Array.isArray(facts) ? facts : Object.entries(facts))
        .filter(([, value]) => [value].flat().some((part) => part || part === 0))
        .flatMap(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]),
    ),

  /** @param {unknown} least @param {unknown} most @param {string} [unit] */
  range: (least, most, unit = "") =>
    least === undefined && most === undefined
      ? undefined
      : (least === most ? `${least}` : `${least ?? 0} to ${most ?? 0}`) + unit,

  /** @param {unknown} value @param {string} unit */
  amount: (value, unit) => (typeof value === "number" ? value + unit : undefined),

  /** @param {Child[]} heads @param {HTMLElement} body A table that is wider than the screen scrolls by itself. */
  table: (heads, body) =>
    el(
      "div.scroll.sheet",
      { tabindex: 0 },
      el(
        "table",
        {},
        el(
          "thead",
          {},
          el(
            "tr",
            {},
            heads.map((head) => el("th", { scope: "col" }, head)),
          ),
        ),
        body,
      ),
    ),

  /** @param {string} summary @param {() => Child | Child[]} draw Called when it is first opened. */
  folded(summary, draw) {
    const details = el("details", {}, el("summary", {}, summary));
    details.addEventListener("toggle", () => details.append(el("div", {}, draw())), { once: true });
    return details;
  },

  /** @param {number} width @param {number} height @param {string} label @returns {CanvasRenderingContext2D} */
  canvas(width, height, label) {
    const canvas = /** @type {HTMLCanvasElement} */ (el("canvas", { width, height, role: "img", "aria-label": label }));
    return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  },

  /** @param {Asset} asset The line that defined it, and its JSON. */
  source: (asset) => [
    asset.line && el("p", {}, "Defined at ", el("code", {}, asset.source)),
    asset.line && el("pre", { tabindex: 0 }, asset.line),
    el("p", {}, el("code", {}, asset.path)),
    el("pre", { tabindex: 0 }, JSON.stringify(asset.json, null, 2)),
  ],

  /** @template T @param {HTMLElement} holder @param {(entry: T) => Node} draw */
  longList: (holder, draw) => Lists.long(holder, draw),

  /** @template T @param {FilterOptions<T>} options */
  filters: (options) => Lists.filters(options),
};
