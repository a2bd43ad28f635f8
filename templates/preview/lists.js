"use strict";

/** Lists of any length, and their search. */
const Lists = (() => {
  const BATCH = 120;

  /** Unicode does not count these as a letter with an accent, but people who lack the key type them so. */
  const plainLetters = new Map(Object.entries({ ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i" }));

  /** @param {string} text @returns {string} In lower case and without accents. */
  const fold = (text) =>
    text
      .toLowerCase()
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .replace(/[ßæœøłđı]/g, (letter) => plainLetters.get(letter) ?? letter);

  /**
   * Shows a long list a batch at a time, as it is scrolled, so that its length does not matter.
   * @template T
   * @param {HTMLElement} holder @param {(entry: T) => Node} draw
   * @param {HTMLElement} [frame] What stands around the holder, such as the table of a table's body.
   */
  function long(holder, draw, frame = holder) {
    /** @type {T[]} */
    let entries = [];
    const end = el("button.more", { type: "button", onclick: () => list.more() });
    const watcher = new IntersectionObserver((seen) => seen.some((one) => one.isIntersecting) && list.more(), {
      rootMargin: "800px",
    });
    const list = {
      element: el("div", {}, frame, end),
      more() {
        holder.append(...entries.slice(holder.children.length, holder.children.length + BATCH).map(draw));
        end.textContent = `Show more (${entries.length - holder.children.length} left)`;
        end.hidden = holder.children.length >= entries.length;

        // Observing anew asks again whether the end is still in sight.
        watcher.unobserve(end);
        if (!end.hidden) watcher.observe(end);
      },
      /** @param {T[]} next */
      show(next) {
        entries = next;
        holder.replaceChildren();
        list.more();
      },
    };
    return list;
  }

  /** @param {() => boolean} isEnough Draws more of the page's lists until this holds, or until all is drawn. */
  function extendUntil(isEnough) {
    while (!isEnough()) {
      const more = document.querySelector("button.more:not([hidden])");
      if (!(more instanceof HTMLElement)) return;
      more.click();
    }
  }

  /**
   * A search box and a choice of groups over a list. Both are kept in the address.
   * @template T
   * @param {FilterOptions<T>} options
   */
  function filters({ noun, entries, wordsOf, groupsOf, labelOf = (group) => group, show }) {
    /** @type {string[] | undefined} Most visits never search, so the words are gathered by the first that does. */
    let words;
    const groups = [...new Set(entries.flatMap(groupsOf))]
      .map((group) => ({ group, label: String(labelOf(group)) }))
      .sort((one, other) => one.label.localeCompare(other.label));
    const search = /** @type {HTMLInputElement} */ (
      el("input", {
        type: "search",
        placeholder: `Search ${noun} ( / )`,
        "aria-label": `Search ${noun}`,
        oninput: change,
      })
    );
    const choice = /** @type {HTMLSelectElement} */ (
      el(
        "select",
        { "aria-label": "Category", onchange: change, hidden: groups.length < 2 && "" },
        el("option", { value: "" }, "All categories"),
        groups.map(({ group, label }) =>
          el("option", { value: group, selected: group === Address.get("group") }, label),
        ),
      )
    );
    const count = el("span.muted", { role: "status" });

    function change() {
      Address.set({ q: search.value, group: choice.value, at: "" });
      apply();
    }

    function apply() {
      const terms = fold(search.value).split(/\s+/).filter(Boolean);
      if (terms.length > 0) words ??= entries.map((entry) => fold(wordsOf(entry)));
      const found = entries.filter(
        (entry, index) =>
          terms.every((term) => words?.[index].includes(term)) &&
          (!choice.value || groupsOf(entry).includes(choice.value)),
      );
      count.textContent = `${found.length} of ${entries.length} ${noun}`;
      show(found);
    }

    search.value = Address.get("q");
    apply();
    return el("div.row.filters", {}, search, choice, count);
  }

  /**
   * A grid of links that is one tab stop. The arrow keys move within it.
   * @template T
   * @param {(entry: T) => HTMLElement} draw @param {string} [tag]
   */
  function grid(draw, tag = "div.grid") {
    const holder = el(tag, { onkeydown: moveFocus, onfocusin: moveTabStop });
    const list = long(holder, (/** @type {T} */ entry) => Object.assign(draw(entry), { tabIndex: -1 }));

    /** @param {{ target: EventTarget | null }} event */
    function moveTabStop({ target }) {
      holder.querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
      if (target instanceof HTMLElement) target.tabIndex = 0;
    }

    /** @param {KeyboardEvent} event */
    function moveFocus(event) {
      const columns = getComputedStyle(holder).gridTemplateColumns.split(" ").length;
      const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];

      // With Alt, the arrows are the browser's Back and Forward.
      if (step === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      const index = [...holder.children].findIndex((tile) => tile === event.target) + step;
      if (index >= holder.children.length) list.more();
      const next = holder.children[index];
      if (next instanceof HTMLElement) next.focus();
    }

    return {
      element: list.element,
      /** @param {T[]} found */
      show(found) {
        list.show(found);
        moveTabStop({ target: holder.firstElementChild });
      },
    };
  }

  return { long, extendUntil, filters, grid };
})();
