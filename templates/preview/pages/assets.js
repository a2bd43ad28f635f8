// @ts-check
"use strict";

Preview.addPage({
  id: "assets",
  title: "All assets",
  order: 90,
  render() {
    const list = Widgets.longList(el("div"), (/** @type {Asset} */ asset) => {
      const entry = el("details.card", {}, el("summary", {}, asset.id, " ", el("small.muted", {}, asset.path)));
      entry.addEventListener("toggle", () => entry.append(el("div", {}, Widgets.source(asset))), { once: true });
      return entry;
    });
    const filters = Widgets.filters({
      noun: "assets",
      entries: Pack.assets,
      wordsOf: (asset) => asset.path,
      groupsOf: (asset) => [asset.path.split("/").slice(0, -1).slice(0, 3).join("/")].filter(Boolean),
      show: list.show,
    });
    return [filters, list.element];
  },
});
