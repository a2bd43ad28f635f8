// @ts-check
"use strict";

/** @typedef {Node | string | number | false | null | undefined} Child */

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
  /** @param {string} page @param {string} [id] */
  href: (page, id) => (id === undefined ? `#${page}` : `#${page}/${encodeURIComponent(id)}`),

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

  /** @param {any} material An item, resource type or tag with its quantity; one of the pack's items is a link. */
  slot(material) {
    const { ItemId: id, ResourceTypeId: type, ItemTag: tag, Quantity: quantity } = material ?? {};
    const isItem = typeof id === "string";
    const group = typeof type === "string" ? type : typeof tag === "string" ? tag : "?";
    const name = isItem ? Pack.nameOf(id) : `Any ${group.replaceAll("_", " ")}`;
    const count = typeof quantity === "number" && quantity > 1 ? quantity : undefined;
    const label = `${count ?? 1} × ${name}`;
    const item = Pack.item(id);
    return el(
      item ? "a.slot" : "span.slot",
      {
        href: item && Widgets.href("items", item.id),
        role: item ? undefined : "img",
        title: label,
        "aria-label": label,
      },
      Widgets.icon(isItem ? Pack.iconOf(id) : undefined, name),
      count && el("b", {}, count),
    );
  },

  /** @param {Asset} asset The line that defined it, and its JSON. */
  source: (asset) => [
    el("h3", {}, "Defined at"),
    el("code", {}, asset.source),
    asset.line && el("pre", { tabindex: 0 }, asset.line),
    el("h3", {}, "JSON"),
    el("code", {}, asset.path),
    el("pre", { tabindex: 0 }, JSON.stringify(asset.json, null, 2)),
  ],

  /**
   * Shows a long list a batch at a time, as it is scrolled, so that its length does not matter.
   * @template T
   * @param {HTMLElement} holder @param {(entry: T) => Node} draw
   */
  longList(holder, draw) {
    /** @type {T[]} */
    let entries = [];
    const end = el("div");
    const watcher = new IntersectionObserver((seen) => seen.some((one) => one.isIntersecting) && list.more(), {
      rootMargin: "800px",
    });
    const list = {
      element: el("div", {}, holder, end),
      more() {
        holder.append(...entries.slice(holder.children.length, holder.children.length + 240).map(draw));

        // Observing anew asks again whether the end is still in sight.
        watcher.unobserve(end);
        if (holder.children.length < entries.length) watcher.observe(end);
      },
      /** @param {T[]} next */
      show(next) {
        entries = next;
        holder.replaceChildren();
        list.more();
      },
    };
    return list;
  },

  /**
   * A search box and a choice of groups over a list.
   * @template T
   * @param {{ noun: string, entries: T[], wordsOf: (entry: T) => string, groupsOf: (entry: T) => string[], labelOf?: (group: string) => string, show: (found: T[]) => void }} options
   */
  filters({ noun, entries, wordsOf, groupsOf, labelOf = (group) => group, show }) {
    const index = entries.map((entry) => ({ entry, words: wordsOf(entry).toLowerCase(), groups: groupsOf(entry) }));
    const groups = [...new Set(index.flatMap((row) => row.groups))].sort();
    const search = /** @type {HTMLInputElement} */ (
      el("input", {
        type: "search",
        placeholder: `Search ${noun} ( / )`,
        "aria-label": `Search ${noun}`,
        oninput: apply,
      })
    );
    const choice = /** @type {HTMLSelectElement} */ (
      el(
        "select",
        { "aria-label": "Category", onchange: apply },
        el("option", { value: "" }, "All categories"),
        groups.map((group) => el("option", { value: group }, labelOf(group))),
      )
    );
    const count = el("span.muted", { role: "status" });
    function apply() {
      const terms = search.value.toLowerCase().split(/\s+/);
      const found = index.filter(
        (row) =>
          terms.every((term) => row.words.includes(term)) && (!choice.value || row.groups.includes(choice.value)),
      );
      count.textContent = `${found.length} of ${entries.length} ${noun}`;
      show(found.map((row) => row.entry));
    }
    apply();
    return el("div.row.filters", {}, search, choice, count);
  },
};
