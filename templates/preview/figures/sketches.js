"use strict";

/** Lays an interface file's elements out by the game's rules. */
const Sketches = (() => {
  const { lineHeight, scrollbar } = Pack.pages.interface;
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

  /** @param {any} node A button. */
  const stateOf = (node) => (node.Disabled === true && node.Style?.Disabled) || node.Style?.Default;

  /** A sized element sits at the side that it is anchored to, or else in the middle. */
  const alignOf = (/** @type {unknown} */ size, /** @type {unknown} */ start, /** @type {unknown} */ end) =>
    size === undefined ? "stretch" : start !== undefined ? "start" : end !== undefined ? "end" : "center";

  /**
   * Gives the box or, since a weight's share includes the margins, a cell around it.
   * @param {HTMLElement} box @param {any} node @param {string} parentMode @returns {HTMLElement}
   */
  function place(box, node, parentMode) {
    const { Width: given, Height: height, MinWidth: least, MaxWidth: most } = node.Anchor ?? {};
    const [top, right, bottom, left] = sidesOf(node.Anchor);
    const width = most ?? given;
    const [across, down] = [alignOf(width, left, right), alignOf(height, top, bottom)];
    const stack = stacks.get(parentMode);
    const isCentred = ["CenterMiddle", "MiddleCenter"].includes(parentMode);
    const hasWeight = stack && node.FlexWeight > 0 && !parentMode.endsWith("Scrolling");
    const isBounded = most !== undefined || (stack?.[0] && width === undefined && !parentMode.endsWith("Scrolling"));
    Object.assign(box.style, {
      width: px(width),
      height: px(height),
      minWidth: px(least),
      maxWidth: isBounded && !hasWeight ? "100%" : "",
      margin: [top, right, bottom, left].map((side) => px(side) || "0").join(" "),
      padding: sidesOf(node.Padding)
        .map((side) => px(side) || "0")
        .join(" "),
      justifySelf: across,
      alignSelf: !stack || hasWeight ? down : isCentred ? "center" : stack[0] ? down : across,
    });
    if (!hasWeight) {
      return box;
    }
    const cell = el("div", {}, box);
    Object.assign(cell.style, { flex: `${node.FlexWeight} 1 0%`, alignSelf: isCentred ? "center" : "stretch" });
    return cell;
  }

  /** @param {CSSStyleDeclaration} style @param {any} fill A colour, a picture's path, or an object with either. */
  function paint(style, fill) {
    const path = fill?.TexturePath ?? fill;
    const isPicture = typeof path === "string" && path.endsWith(".png");
    const url = isPicture && (Pack.url(path) ?? Pack.url(path.replace(/\.png$/, "@2x.png")));
    style.backgroundImage = url ? `url("${url}")` : "";
    style.backgroundColor = url ? "" : isPicture ? "#8b97ad33" : colorOf(fill?.Color ?? fill);
  }

  /** @param {any} span @returns {HTMLElement} */
  function spanOf(span) {
    const words = el("span", {}, wordsOf(span.Text));

    // A badge would change the layout, so English that stands in for another language is only underlined.
    words.classList.toggle("ui-untranslated", Pack.isUntranslated(span.Text?.key));
    Object.assign(words.style, {
      color: colorOf(span.Color),
      fontWeight: span.IsBold ? "bold" : "",
      fontStyle: span.IsItalics ? "italic" : "",
      textDecorationLine: span.IsUnderlined ? "underline" : "",
      textTransform: span.IsUppercase ? "uppercase" : "",
    });
    return words;
  }

  /** @param {HTMLElement} box @param {any} font @param {any[]} spans */
  function write(box, font, spans) {
    Object.assign(box.style, {
      gridTemplateRows: "auto",
      color: colorOf(font?.TextColor),
      fontSize: px(font?.FontSize),
      lineHeight: px(Math.round((font?.FontSize ?? 16) * lineHeight)),
      letterSpacing: px(font?.LetterSpacing),
      fontWeight: font?.RenderBold ? "bold" : "",
      fontStyle: font?.RenderItalics ? "italic" : "",
      textDecoration: font?.RenderUnderlined ? "underline" : "",
      textTransform: font?.RenderUppercase ? "uppercase" : "",
      whiteSpace: font?.Wrap ? "pre-wrap" : "pre",
      textAlign: places.get(font?.HorizontalAlignment ?? font?.Alignment) ?? "",
      alignContent: places.get(font?.VerticalAlignment ?? font?.Alignment) ?? "start",
    });
    box.append(el("span", {}, spans.map(spanOf)));
  }

  /** A progress bar, or a slider. @param {HTMLElement} box @param {any} node */
  function gauge(box, node) {
    const [least, most] = [node.Min ?? 0, node.Max ?? 1];
    const bar = el("div");
    bar.style.width = `${Math.min(100, (100 * ((node.Value ?? least) - least)) / (most - least))}%`;
    paint(bar.style, node.Bar ?? "#c9a050");
    box.style.backgroundColor ||= "#0d131d";
    box.append(bar);
  }

  /** @param {HTMLElement} box @param {any} node Its `shows` follows from the game's table of elements. */
  function fill(box, node) {
    const children = Pack.list(node.children);
    const icon = typeof node.ItemId === "string" && Pack.iconOf(node.ItemId);
    if (node.shows === "text") {
      write(box, stateOf(node)?.LabelStyle ?? node.Style, node.TextSpans ? Pack.list(node.TextSpans) : [node]);
    } else if (node.shows === "field") {
      const value = wordsOf(node.Value);
      const Text = node.PasswordChar ? "*".repeat(value.length) : value;
      const look = value ? node.Style : { ...node.Style, TextColor: "#6e7da1", ...node.PlaceholderStyle };
      const lines = node.type === "MultilineTextField" ? { Wrap: true } : { VerticalAlignment: "Center" };
      write(box, { ...lines, ...look }, [{ Text: Text || node.PlaceholderText }]);
      box.classList.add("ui-field");
    } else if (node.shows === "choice") {
      const chosen = children.find((entry) => entry.Value === node.Value) ?? children[0];
      write(box, { ...node.Style?.LabelStyle, VerticalAlignment: "Center" }, [{ Text: `${wordsOf(chosen?.Text)} ▾` }]);
    } else if (node.shows === "tick") {
      write(box, { Alignment: "Center" }, [{ Text: node.Value === true ? "✓" : "" }]);
    } else if (node.shows === "gauge") {
      gauge(box, node);
    } else if (node.shows === "color") {
      paint(box.style, node.Color ?? node.Value ?? "#ffffff");
    } else if (icon) {
      box.style.backgroundImage = `url("${icon}")`;
    } else if (children.length === 0 && node.shows !== "box") {
      box.classList.add("ui-unknown");
      box.append(wordsOf(node.Text) || String(node.type));
    } else {
      arrange(box, node, children);
    }
  }

  /** @param {HTMLElement} box @param {any} node @param {any[]} children */
  function arrange(box, node, children) {
    const stack = stacks.get(node.LayoutMode);
    const scrolls = stack && node.LayoutMode.endsWith("Scrolling");
    Object.assign(box.style, {
      display: stack ? "flex" : "",
      flexFlow: `${stack?.[0] ? "row" : "column"} ${node.LayoutMode === "LeftCenterWrap" ? "wrap" : "nowrap"}`,
      justifyContent: stack?.[1] ?? "",
      alignContent: node.LayoutMode === "LeftCenterWrap" ? "start" : "",
    });
    if (scrolls) {
      // The game keeps room for a scroll bar, whether or not one is needed.
      const side = stack[0] ? "paddingBottom" : "paddingRight";
      box.style[side] = `calc(${box.style[side] || "0px"} + ${px(scrollbar)})`;
      box.classList.add("ui-scrolls");
    }
    box.append(...draw(children, node.LayoutMode));
  }

  /** @param {any[]} nodes @param {string} parentMode @returns {HTMLElement[]} */
  const draw = (nodes, parentMode) =>
    nodes
      .filter((node) => node.Visible !== false)
      .map((node) => {
        const box = el("div", { title: node.id ? `#${node.id}` : undefined });
        const placed = place(box, node, String(parentMode));
        paint(
          box.style,
          stateOf(node)?.Background ?? node.Style?.DefaultBackground ?? node.Background ?? node.TexturePath,
        );
        if (node.OutlineSize) {
          box.style.outline = `${px(node.OutlineSize)} solid ${colorOf(node.OutlineColor)}`;
          box.style.outlineOffset = px(-node.OutlineSize);
        }
        fill(box, node);
        return placed;
      });

  return { draw: (/** @type {Sketch} */ sketch) => el("div.ui-screen", {}, draw(JSON.parse(sketch.trees), "Full")) };
})();
