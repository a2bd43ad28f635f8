"use strict";

(() => {
  const manifest = Pack.asset("Manifests/commands.json")?.json;
  const commands = Pack.list(manifest?.commands).filter((command) => typeof command.path === "string");

  /** @param {any} entry */
  const describe = (entry) => Widgets.text(entry.descriptionKey, entry.description);

  /** @param {string} label @param {any[]} values */
  const fact = (label, values) =>
    values.length > 0 &&
    el(
      "div.row",
      {},
      el("span.muted", {}, label),
      values.map((value) => el("code", {}, value)),
    );

  /** @param {any} arg */
  function drawArgument(arg) {
    const choices = Pack.list(arg.choices).filter((choice) => typeof choice === "string");
    const takes = [
      arg.list && "list of ",
      choices.join(" | ") || arg.type,
      typeof arg.min === "number" && `, at least ${arg.min}`,
      typeof arg.max === "number" && `, at most ${arg.max}`,
    ];
    return el(
      "tr",
      {},
      el("td", {}, el("code", {}, arg.kind !== "required" && "--", arg.name)),
      el("td", {}, takes),
      el(
        "td",
        {},
        arg.kind === "default" ? el("code", {}, JSON.stringify(arg.default)) : arg.kind === "required" && "required",
      ),
      el("td", {}, describe(arg), arg.permission && fact("Needs", [arg.permission])),
    );
  }

  /** @param {any} command */
  function draw(command) {
    const args = Pack.list(command.args);
    const heads = ["Argument", "Takes", "Default", "Description"].map((head) => el("th", { scope: "col" }, head));
    return el(
      "section.card",
      {},
      el("h2", {}, command.usage ?? command.path),
      el("p", {}, describe(command)),
      fact("Aliases", Pack.list(command.aliases)),
      command.sender !== "any" && fact("Sender", [command.sender]),
      command.permission === null ? el("div.muted", {}, "Open to all") : fact("Needs", Pack.list(command.requires)),
      command.otherPermission
        ? fact("--player needs", [command.otherPermission])
        : command.sender === "targetPlayer" && el("div.muted", {}, "--player is open to all"),
      args.length > 0 &&
        el("div.scroll", { tabindex: 0 }, el("table", {}, el("tr", {}, heads), args.map(drawArgument))),
    );
  }

  Preview.addPage({
    id: "commands",
    title: "Commands",
    order: 40,
    isShown: () => commands.length > 0,
    render() {
      const list = Lists.long(el("div"), draw);
      const filters = Lists.filters({
        noun: "commands",
        entries: commands,
        wordsOf: (command) => `${command.path}\n${draw(command).textContent}`,
        groupsOf: (command) => ["/" + command.path.split(" ")[0]],
        show: list.show,
      });
      const target =
        typeof manifest.target === "string" && el("p.muted", {}, `The nodes are those of Hytale ${manifest.target}.`);
      return [target, filters, list.element];
    },
  });
})();
