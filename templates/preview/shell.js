// @ts-check
"use strict";

/**
 * @typedef {object} Page
 * @property {string} id Its address is #id, and #id/something for one thing on it.
 * @property {string} title
 * @property {number} [order] Its place in the menu; 50 by default.
 * @property {() => boolean} [isShown] False for a pack that has nothing for it.
 * @property {() => Child | Child[]} render Called when it is opened, and when the locale changes.
 * @property {(id: string | undefined) => void} [select] Called after that, and whenever the address changes.
 */

/** The menu and the address bar. Each script in pages/ adds one page. */
const Preview = (() => {
  /** @type {Page[]} */
  let pages = [];
  /** @type {Page | undefined} */
  let current;
  const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

  function route() {
    const [name, id] = location.hash.slice(1).split("/");
    const page = pages.find((known) => known.id === name) ?? pages[0];
    if (page !== current) {
      current = page;
      byId("page").replaceChildren(el("div", {}, page.render()));
      byId("pages").replaceChildren(
        ...pages.map((one) =>
          el("a", { href: Widgets.href(one.id), "aria-current": one === page && "page" }, one.title),
        ),
      );
    }
    page.select?.(id === undefined ? undefined : decodeURIComponent(id));
  }

  function start() {
    pages = pages
      .filter((page) => page.isShown?.() ?? true)
      .sort((left, right) => (left.order ?? 50) - (right.order ?? 50));
    document.title = `${Pack.title} · preview`;
    byId("title").textContent = Pack.title;

    const locale = /** @type {HTMLSelectElement} */ (byId("locale"));
    locale.append(...Pack.locales.map((name) => el("option", { selected: name === Pack.locale }, name)));
    locale.hidden = Pack.locales.length < 2;
    locale.addEventListener("change", () => {
      [Pack.locale, current] = [locale.value, undefined];
      route();
    });

    let isDark = matchMedia("(prefers-color-scheme: dark)").matches;
    byId("theme").addEventListener("click", () => {
      isDark = !isDark;
      document.documentElement.style.colorScheme = isDark ? "dark" : "light";
    });

    addEventListener("keydown", (event) => {
      if (event.key === "/" && !(event.target instanceof HTMLInputElement)) {
        event.preventDefault();
        document.querySelector("input")?.focus();
      }
    });
    addEventListener("hashchange", route);
    route();
  }

  addEventListener("DOMContentLoaded", start);
  return { addPage: (/** @type {Page} */ page) => pages.push(page) };
})();
