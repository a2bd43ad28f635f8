"use strict";

Preview.addPage({
  id: "languages",
  title: "Languages",
  order: 70,
  isShown: () => Pack.locales.length > 1,
  render() {
    const missing = new Map(Pack.locales.map((locale) => [locale, new Set(Pack.missingIn(locale))]));
    const lacking = (/** @type {string} */ key) => Pack.locales.filter((locale) => missing.get(locale)?.has(key));
    const counts = [...missing].map(([locale, { size }]) =>
      el(
        "tr",
        {},
        el("td", {}, Preview.languageName(locale)),
        el("td", {}, Pack.english.size - size),
        el("td", {}, size),
      ),
    );
    const body = el("tbody");
    const drawText = (/** @type {string} */ key) =>
      el(
        "tr",
        {},
        el("td", {}, el("code", {}, key)),
        el("td", {}, Pack.english.get(key)),
        el("td", {}, lacking(key).join(", ")),
      );
    const list = Lists.long(body, drawText, Widgets.table(["Key", "In English", "Missing in"], body));
    const entries = [...Pack.english.keys()].filter((key) => lacking(key).length > 0);
    const filters = Lists.filters({
      noun: "texts",
      entries,
      wordsOf: (key) => [key, Pack.english.get(key), ...lacking(key)].join("\n"),
      groupsOf: lacking,
      labelOf: Preview.languageName,
      show: list.show,
    });
    return [
      Widgets.table(["Language", "Texts", "Missing"], el("tbody", {}, counts)),
      entries.length > 0 && el("section", {}, el("h2", {}, "What is missing"), filters, list.element),
    ];
  },
});
