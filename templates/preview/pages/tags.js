// @ts-check
"use strict";

(() => {
  /** @param {any[]} values The pack's items are shown as such, and all else by its id. @param {boolean} areItems */
  function members(values, areItems = true) {
    const isOwn = (/** @type {unknown} */ value) => areItems && Pack.item(value) !== undefined;
    return [
      Cards.slots(values.filter(isOwn).map((id) => ({ ItemId: id }))),
      el(
        "ul",
        {},
        values.filter((value) => !isOwn(value)).map((value) => el("li", {}, el("code", {}, value))),
      ),
    ];
  }

  /** @param {any} json */
  const tag = (json) => [
    Cards.facts({ Id: json.id, Type: json.type }),
    members(Pack.list(json.values), ["item", "block"].includes(json.type)),
  ];

  Cards.addPage({
    id: "tags",
    title: "Tags and sets",
    order: 36,
    groups: [
      { name: "Tags", assets: Pack.under("tags/"), draw: tag },
      {
        name: "Block sets",
        assets: Pack.under("Server/Item/Block/Sets/"),
        draw: (json) => members(Pack.list(json.IncludeBlockTypes)),
      },
    ],
  });
})();
