// @ts-check
"use strict";

(() => {
  const sketches = Pack.list(Pack.pages.ui);
  const places = new Map([
    ["Start", "start"],
    ["Center", "center"],
    ["End", "end"],
  ]);

  /** For each LayoutMode that stacks: whether it is a row, and where its children gather. */
  const stacks = new Map(
    Object.entries({
      Top: [false, "start"],
      TopScrolling: [false, "start"],
      Middle: [false, "safe center"],
      MiddleCenter: [false, "safe center"],
      Bottom: [false, "end"],
      BottomScrolling: [false, "end"],
      Left: [true, "start"],
      LeftScrolling: [true, "start"],
      Center: [true, "safe center"],
      CenterMiddle: [true, "safe center"],
      LeftCenterWrap: [true, "center"],
      Right: [true, "end"],
      RightScrolling: [true, "end"],
    }),
  );

  /** @param {unknown} value */
  const px = (value) => (typeof value === "number" ? `${value}px` : "");

  /** @param {unknown} value */
  function colorOf(value) {
    const [, hex, opacity] = /^(#[\da-f]{3,8})(?:\(([\d.]+)\))?$/i.exec(typeof value === "string" ? value : "") ?? [];
    return hex && opacity ? `color-mix(in srgb, ${hex} ${Number(opacity) * 100}%, transparent)` : (hex ?? "");
  }

  /** @param {any} box An anchor or a padding. @returns {unknown[]} Clockwise from the top. */
  const sidesOf = (box) =>
    ["Top", "Right", "Bottom", "Left"].map((side, at) =>
      typeof box === "number" ? box : (box?.[side] ?? box?.[at % 2 ? "Horizontal" : "Vertical"] ?? box?.Full),
    );

  /** @param {any} text @returns {string} */
  const wordsOf = (text) =>
    typeof text?.key === "string"
      ? (Pack.text(text.key) ?? text.key)
      : ["string", "number"].includes(typeof text)
        ? String(text)
        : "";

  /** A sized element sits at the side that it is anchored to, or else in the middle. */
  const alignOf = (/** @type {unknown} */ size, /** @type {unknown} */ start, /** @type {unknown} */ end) =>
    size === undefined ? "stretch" : start !== undefined ? "start" : end !== undefined ? "end" : "center";

  /** @param {CSSStyleDeclaration} style @param {any} node @param {string} parentMode */
  function place(style, node, parentMode) {
    const { Width: width, Height: height, MinWidth: least, MaxWidth: most } = node.Anchor ?? {};
    const [top, right, bottom, left] = sidesOf(node.Anchor);
    const [across, down] = [alignOf(width, left, right), alignOf(height, top, bottom)];
    const stack = stacks.get(parentMode);
    Object.assign(style, {
      width: px(width),
      height: px(height),
      minWidth: px(least),
      maxWidth: px(most),
      margin: [top, right, bottom, left].map((side) => px(side) || "0").join(" "),
      padding: sidesOf(node.Padding)
        .map((side) => px(side) || "0")
        .join(" "),
      flex: typeof node.FlexWeight === "number" ? `${node.FlexWeight} 1 0` : "none",
      gridArea: "1 / 1",
      justifySelf: across,
      alignSelf: ["CenterMiddle", "MiddleCenter"].includes(parentMode) ? "center" : !stack || stack[0] ? down : across,
    });
  }

  /** @param {CSSStyleDeclaration} style @param {any} node */
  function paint(style, node) {
    const fill = node.Style?.Default?.Background ?? node.Background ?? node.TexturePath;
    const path = fill?.TexturePath ?? fill;
    const isPicture = typeof path === "string" && path.endsWith(".png");
    const url = isPicture && (Pack.url(path) ?? Pack.url(path.replace(/\.png$/, "@2x.png")));
    style.backgroundImage = url ? `url("${url}")` : "";
    style.backgroundColor = url ? "" : isPicture ? "#8b97ad33" : colorOf(fill?.Color ?? fill);
    style.outline = node.OutlineSize ? `${px(node.OutlineSize)} solid ${colorOf(node.OutlineColor)}` : "";
  }

  /** @param {HTMLElement} box @param {any} font @param {string} words */
  function write(box, font, words) {
    Object.assign(box.style, {
      display: "grid",
      color: colorOf(font?.TextColor),
      fontSize: px(font?.FontSize),
      letterSpacing: px(font?.LetterSpacing),
      fontWeight: font?.RenderBold ? "bold" : "",
      fontStyle: font?.RenderItalics ? "italic" : "",
      textDecoration: font?.RenderUnderlined ? "underline" : "",
      textTransform: font?.RenderUppercase ? "uppercase" : "",
      whiteSpace: font?.Wrap ? "pre-wrap" : "pre",
      textAlign: places.get(font?.HorizontalAlignment ?? font?.Alignment) ?? "",
      alignContent: places.get(font?.VerticalAlignment ?? font?.Alignment) ?? "start",
    });
    box.append(el("span", {}, words));
  }

  /** @param {HTMLElement} box @param {any} node */
  function fill(box, node) {
    const type = String(node.type);
    const children = Pack.list(node.children);
    const icon = typeof node.ItemId === "string" && Pack.iconOf(node.ItemId);
    if (type === "Label" || type === "TextButton") {
      const spans = Pack.list(node.TextSpans).map((span) => wordsOf(span.Text));
      write(box, node.Style?.Default?.LabelStyle ?? node.Style, wordsOf(node.Text) || spans.join(""));
    } else if (type.endsWith("Field")) {
      const font = { TextColor: node.Value ? "#ffffff" : "#8b97ad", VerticalAlignment: "Center" };
      write(box, font, wordsOf(node.Value) || wordsOf(node.PlaceholderText));
    } else if (type === "DropdownBox") {
      const chosen = children.find((entry) => entry.Value === node.Value) ?? children[0];
      write(box, { VerticalAlignment: "Center" }, `${wordsOf(chosen?.Text)} ▾`);
    } else if (type === "CheckBox") {
      write(box, { Alignment: "Center" }, node.Value === true ? "✓" : "");
    } else if (icon) {
      box.style.backgroundImage = `url("${icon}")`;
    } else if (children.length === 0 && !["Group", "Button", "Sprite"].includes(type)) {
      box.classList.add("ui-unknown");
      box.append(wordsOf(node.Text) || type);
    } else {
      const stack = stacks.get(node.LayoutMode);
      Object.assign(box.style, {
        display: stack ? "flex" : "grid",
        gridTemplate: "minmax(0, 1fr) / minmax(0, 1fr)",
        flexFlow: `${stack?.[0] ? "row" : "column"} ${node.LayoutMode === "LeftCenterWrap" ? "wrap" : "nowrap"}`,
        justifyContent: stack?.[1] ?? "",
        overflow: stack && node.LayoutMode.endsWith("Scrolling") ? "auto" : "",
      });
      box.append(...draw(children, node.LayoutMode));
    }
  }

  /** @param {any[]} nodes @param {string} parentMode @returns {HTMLElement[]} */
  const draw = (nodes, parentMode) =>
    nodes
      .filter((node) => node.Visible !== false)
      .map((node) => {
        const box = el("div", { title: node.id ? `#${node.id}` : undefined });
        place(box.style, node, parentMode);
        paint(box.style, node);
        fill(box, node);
        return box;
      });

  Preview.addPage({
    id: "ui",
    title: "Interface",
    order: 62,
    isShown: () => sketches.length > 0,
    render() {
      const list = Widgets.longList(el("div"), (/** @type {any} */ sketch) =>
        el(
          "section.card",
          {},
          el("h2", {}, sketch.path.replace(/^UI\/Custom\//, ""), " ", el("small.muted", {}, sketch.source)),
          el("div.scroll", { tabindex: 0 }, el("div.ui-screen", {}, draw(JSON.parse(sketch.trees), "Full"))),
        ),
      );
      list.show(sketches);
      const note =
        "These layouts are approximate. Your browser draws them on a screen of 1280 × 720, with plain shapes for the " +
        "game's fonts, frames and templates. Hidden elements, and whatever code adds, are left out.";
      return [el("p", { role: "note" }, note), list.element];
    },
  });
})();
