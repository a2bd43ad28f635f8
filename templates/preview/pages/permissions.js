"use strict";

(() => {
  const manifest = Pack.asset("Manifests/permissions.json")?.json;
  const permissions = Pack.list(manifest?.permissions).filter((permission) => typeof permission.node === "string");
  const groups = Pack.list(manifest?.groups);

  /** @param {any} permission */
  const describe = (permission) => Widgets.text(permission.descriptionKey, permission.description);

  /** @param {any} permission */
  const draw = (permission) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, el("code", {}, permission.node)),
      groups.map((group) =>
        Pack.list(permission.groups).includes(group.name) ? el("td", {}, el("b", {}, "yes")) : el("td.muted", {}, "no"),
      ),
      el("td.prose", {}, describe(permission)),
    );

  Preview.addPage({
    id: "permissions",
    title: "Permissions",
    order: 61,
    isShown: () => permissions.length > 0,
    render() {
      const rows = el("tbody");
      const heads = ["Node", ...groups.map((group) => group.name), "Description"];
      const list = Lists.long(rows, draw, Widgets.table(heads, rows));
      const filters = Lists.filters({
        noun: "nodes",
        entries: permissions,
        wordsOf: (permission) =>
          `${permission.node}\n${Pack.text(permission.descriptionKey) ?? permission.description}`,
        groupsOf: (permission) => Pack.list(permission.groups).filter((name) => typeof name === "string"),
        labelOf: (name) => `Held by ${name}`,
        show: list.show,
      });
      const target =
        typeof manifest.target === "string" && el("p.muted", {}, `The nodes are those of Hytale ${manifest.target}.`);
      return [target, filters, list.element];
    },
  });
})();
