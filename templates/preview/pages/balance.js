"use strict";

(() => {
  const tables = Pack.data.balance;

  /** @param {BalanceTable} table The address has its order as "weapons=Level", or "weapons=-Level" for the greatest first. */
  function orderOf(table) {
    const chosen = Address.get(table.title.toLowerCase());
    return { column: table.columns.indexOf(chosen.replace(/^-/, "")), sign: chosen.startsWith("-") ? -1 : 1 };
  }

  /** @param {number} column @param {number} sign @returns {(one: BalanceRow, other: BalanceRow) => number} Empty cells come last either way. */
  const byColumn = (column, sign) => (one, other) => {
    const [left, right] = [one.cells[column], other.cells[column]];
    if (left.parts.length === 0 || right.parts.length === 0)
      return Number(left.parts.length === 0) - Number(right.parts.length === 0);
    if (left.value !== undefined && right.value !== undefined) return sign * (left.value - right.value);
    return sign * Parts.words(left.parts).localeCompare(Parts.words(right.parts));
  };

  /** @param {BalanceTable} table @param {BalanceRow[]} rows Each kind stands together from weak to strong, unless a column is chosen. */
  function sorted(table, rows) {
    const { column, sign } = orderOf(table);
    if (column >= 0) return rows.toSorted(byColumn(column, sign));
    const byStrength = byColumn(table.strength, 1);
    return rows.toSorted((one, other) => one.kind.localeCompare(other.kind) || byStrength(one, other));
  }

  /** @param {BalanceRow} row */
  const drawRow = (row) =>
    el(
      row.isOwn ? "tr.own" : "tr",
      {},
      row.cells.map(({ parts }, index) =>
        index === 0 ? el("th", { scope: "row" }, Parts.draw(parts)) : el("td", {}, Parts.draw(parts)),
      ),
    );

  /** @param {BalanceTable} table */
  function drawTable(table) {
    /** @type {BalanceRow[]} */
    let rows = [];
    const body = el("tbody");
    const heads = table.columns.map((name, column) =>
      el("button", { type: "button", onclick: () => sortBy(column) }, name),
    );
    const list = Lists.long(body, drawRow, Widgets.table(heads, body));
    const element = el("section.balance", { "aria-label": table.title }, el("h2", {}, table.title), list.element);

    /** @param {number} column */
    function sortBy(column) {
      const before = orderOf(table);
      Address.set({
        [table.title.toLowerCase()]: (before.column === column && before.sign > 0 ? "-" : "") + table.columns[column],
      });
      show(rows);
    }

    /** @param {BalanceRow[]} found */
    function show(found) {
      const { column, sign } = orderOf(table);
      const direction = sign > 0 ? "ascending" : "descending";
      heads.forEach((head, index) =>
        head.parentElement?.setAttribute("aria-sort", index === column ? direction : "none"),
      );
      rows = found;
      element.hidden = rows.length === 0;
      list.show(sorted(table, rows));
    }

    return { table, element, show };
  }

  Preview.addPage({
    id: "balance",
    title: "Gear and food",
    order: 28,
    isShown: () => tables.length > 0,
    render() {
      const drawn = tables.map(drawTable);
      const filters = Lists.filters({
        noun: "rows",
        entries: tables.flatMap((table) => table.rows),
        wordsOf: (row) => [row.kind, ...row.cells.map(({ parts }) => Parts.words(parts))].join("\n"),
        groupsOf: (row) => [row.kind],
        show(found) {
          const kept = new Set(found);
          for (const { table, show } of drawn) show(table.rows.filter((row) => kept.has(row)));
        },
      });
      const note =
        `The pack's gear and food, beside the game's own. Choose a heading to sort by it. Power is the share of a block that one hit breaks. ` +
        `The game's rows with a link are read from its files. The others are what is known of Hytale ${Pack.data.target}, and ≈ marks an estimate.`;
      return [el("p.muted", {}, note), filters, ...drawn.map(({ element }) => element)];
    },
  });
})();
