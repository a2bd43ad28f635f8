"use strict";

/** The menu, the language, and which page an address leads to. The scripts in pages/ add the pages. */
const Preview = (() => {
  const FIRST_FOR_MODDERS = 60;

  /** @type {Map<string, Page>} A later page takes the place of an earlier one with its id. */
  const pages = new Map();

  /** @type {Page[]} */
  let menu = [];

  /** What is on the screen. @type {{ page?: Page, id?: string, locale?: string }} */
  let shown = {};
  let scrollTimer = 0;

  /** Whether the reader has chosen the link from a thing to its list, which then scrolls to that thing. */
  let isGoingUp = false;

  const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const orderOf = (/** @type {Page} */ page) => page.order ?? 50;

  /** @param {string} locale As its own speakers call it. */
  function languageName(locale) {
    try {
      return `${new Intl.DisplayNames(locale, { type: "language" }).of(locale.split("-")[0])} (${locale})`;
    } catch {
      // A pack may name its folders anything, and the browser refuses what is no language's code.
      return locale;
    }
  }

  /** @param {Page | undefined} current */
  function drawMenu(current) {
    const link = (/** @type {Page} */ page) =>
      el("a", { href: Address.of(page.id), "aria-current": page === current && "page" }, page.title);
    const forModders = menu.filter((page) => orderOf(page) >= FIRST_FOR_MODDERS);
    byId("pages").replaceChildren(
      ...menu.filter((page) => !forModders.includes(page)).map(link),
      el("small.muted", {}, "For modders"),
      ...forModders.map(link),
    );
    byId("pages").querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });
    byId("title").replaceChildren(el("a", { href: Address.of("home") }, Pack.title));
    /** @type {HTMLSelectElement} */ (byId("locale")).value = Pack.locale;
  }

  /** What a reader should know on every page: that files are left out, and that English stands in for some texts. */
  function drawNotices() {
    const [broken, missing] = [Pack.data.broken.length, Pack.missingIn(Pack.locale).length];
    return [
      broken > 0 &&
        el(
          "p.warning",
          {},
          `${broken} of the pack's files could not be read, so something may be missing. `,
          el("a", { href: Address.of("broken") }, "See which"),
        ),
      missing > 0 &&
        el(
          "p.notice",
          {},
          `${missing} of ${Pack.english.size} texts are not fully translated into ${Pack.locale}. English stands in, and is marked EN. `,
          el("a", { href: Address.of("languages", undefined, { group: Pack.locale }) }, "See which"),
        ),
    ];
  }

  /** @param {string} name @param {Page} [page] */
  const drawMissing = (name, page) => [
    Widgets.heading("Not found"),
    el(
      "p",
      { role: "alert" },
      page ? `${page.title} has nothing called ` : "There is no page called ",
      el("code", {}, name),
      ". The link may be mistyped, or from another version of the pack.",
    ),
    el(
      "p",
      {},
      el("a", { href: Address.of("home", undefined, { q: name.replaceAll("_", " ") }) }, "Search the pack for it"),
    ),
  ];

  /** @param {Page} page The list that a thing was opened from, as it was then. */
  function listOf(page) {
    const list = [pages.get(Address.get("list")), page].find((one) => one && menu.includes(one)) ?? menu[0];
    return el(
      "a.up",
      { href: Address.of(list.id, undefined, Address.filters()), onclick: () => (isGoingUp = true) },
      `← ${list.title}`,
    );
  }

  /** @param {Page | undefined} page @param {string} name @param {string | undefined} id @returns {(Child | Child[])[]} */
  function drawContent(page, name, id) {
    if (!page || (id === undefined && !menu.includes(page))) return drawMissing(name);
    try {
      if (id === undefined || page.select)
        return [Widgets.heading(page === menu[0] ? Pack.title : page.title), page.render()];
      return [listOf(page), page.renderOne?.(id) ?? drawMissing(id, page)];
    } catch (failure) {
      reportError(failure);
      return [Widgets.heading(page.title), el("p.warning", { role: "alert" }, `This page's script failed. ${failure}`)];
    }
  }

  /** @param {Page} page A project's page that fails here is left out, so that the others still get their menu. */
  function isShown(page) {
    try {
      return page.isShown?.() ?? true;
    } catch (failure) {
      reportError(failure);
      return false;
    }
  }

  /** @param {Page} page Where it replaces a built-in list, the links to that list's things must still lead to them. */
  function addPage(page) {
    page.renderOne ??= pages.get(page.id)?.renderOne;
    pages.set(page.id, page);
  }

  /** @param {typeof shown} before Coming back from a thing, its tile takes the focus. Otherwise the heading does. */
  function restorePlace(before) {
    const top = Number(Address.get("at")) || 0;
    Lists.extendUntil(() => document.documentElement.scrollHeight >= top + innerHeight);
    scrollTo(0, top);

    const hasLeftThing = before.page && before.id !== undefined && shown.id === undefined;
    const left = hasLeftThing && before.page ? Address.of(before.page.id, before.id).split("?")[0] : "";
    const findTile = () => byId("page").querySelector(`.grid > a:is([href="${left}"], [href^="${left}?"])`);
    if (left && isGoingUp) Lists.extendUntil(() => findTile() !== null);
    const target = (left && findTile()) || (before.page && byId("page").querySelector("h1"));
    if (target instanceof HTMLElement) target.focus({ preventScroll: !isGoingUp || target.tagName === "H1" });
    isGoingUp = false;
  }

  function route() {
    const { page: name, id, query } = Address.read();
    const [before, page] = [shown, name ? pages.get(name) : menu[0]];
    clearTimeout(scrollTimer);
    Pack.locale = Pack.locales.find((locale) => locale === query.get("lang")) ?? Pack.ENGLISH;
    shown = { page, id, locale: Pack.locale };
    if (!page?.select || page !== before.page || Pack.locale !== before.locale) {
      drawMenu(pages.get(query.get("list") ?? "") ?? page);
      byId("page").replaceChildren(el("div", {}, drawNotices(), ...drawContent(page, name, id)));
      restorePlace(before);
    }
    page?.select?.(id);
  }

  function savePlace() {
    clearTimeout(scrollTimer);
    Address.set({ at: scrollY >= 1 ? String(Math.round(scrollY)) : "" });
  }

  function offerLanguages() {
    const choice = /** @type {HTMLSelectElement} */ (byId("locale"));
    choice.append(...Pack.locales.map((locale) => el("option", { value: locale }, languageName(locale))));
    choice.hidden = Pack.locales.length < 2;
    choice.addEventListener("change", () => {
      Address.set({ lang: choice.value === Pack.ENGLISH ? "" : choice.value });
      route();
      choice.focus({ preventScroll: true });
    });
  }

  function offerThemes() {
    const root = document.documentElement.style;
    byId("theme").addEventListener("click", () => {
      const isDark = root.colorScheme
        ? root.colorScheme === "dark"
        : matchMedia("(prefers-color-scheme: dark)").matches;
      root.colorScheme = isDark ? "light" : "dark";
    });
  }

  /** @param {KeyboardEvent} event */
  function handleKey(event) {
    if (event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey) return;
    if (event.key === "/") {
      event.preventDefault();
      if (!document.querySelector("input")) {
        history.pushState(null, "", Address.of("home"));
        route();
      }
      document.querySelector("input")?.focus();
    } else if (event.key === "Escape") {
      /** @type {HTMLElement | null} */ (document.querySelector("a.up"))?.click();
    }
  }

  function start() {
    menu = [...pages.values()].filter(isShown).sort((one, other) => orderOf(one) - orderOf(other));
    offerLanguages();
    offerThemes();
    document.body.prepend(
      el(
        "button.skip",
        { type: "button", onclick: () => byId("page").querySelector("h1")?.focus() },
        "Skip to the page",
      ),
    );

    // The browser would restore the place before the lists have been drawn that far.
    history.scrollRestoration = "manual";
    addEventListener("scroll", () => {
      // Browsers limit how often an address may be changed.
      clearTimeout(scrollTimer);
      scrollTimer = setTimeout(savePlace, 150);
    });

    // A link may be followed before that delay is over.
    addEventListener("click", ({ target }) => target instanceof Element && target.closest("a") && savePlace());
    addEventListener("keydown", handleKey);
    addEventListener("hashchange", route);
    route();
  }

  addEventListener("DOMContentLoaded", start);
  return {
    addPage,
    languageName,
    pagesForPlayers: () => menu.filter((page) => orderOf(page) < FIRST_FOR_MODDERS),
  };
})();
