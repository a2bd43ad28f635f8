"use strict";

(() => {
  const { sketches, screens } = Pack.pages.interface;
  const nameOf = (/** @type {Sketch} */ sketch) => sketch.path.replace(/^UI\/Custom\//, "");

  /** @param {HTMLElement} screen @returns {number[]} How far its elements reach, across and down. What scrolls keeps its content inside. */
  function extentOf(screen) {
    const origin = screen.getBoundingClientRect();
    const boxes = [...screen.querySelectorAll("div:not(.ui-scrolls div)")].map((box) => box.getBoundingClientRect());
    const reach = (/** @type {(box: DOMRect) => number} */ pick) =>
      boxes.reduce((most, box) => Math.max(most, pick(box)), 0);
    return [
      origin.width + reach((box) => origin.left - box.left) + reach((box) => box.right - origin.right),
      origin.height + reach((box) => origin.top - box.top) + reach((box) => box.bottom - origin.bottom),
    ];
  }

  /** @param {HTMLElement} screen @returns {number[]} The least of the usual screens that holds it, or else one that is made to fit. */
  function chooseSize(screen) {
    const resize = (/** @type {number[]} */ [width, height]) =>
      Object.assign(screen.style, { width: `${width}px`, height: `${height}px` });
    for (const size of screens) {
      resize(size);
      if (extentOf(screen).every((reach, axis) => reach <= size[axis] + 1)) return size;
    }
    const size = extentOf(screen).map(Math.ceil);
    resize(size);
    return size;
  }

  /** @param {Sketch} sketch */
  function draw(sketch) {
    const screen = Sketches.draw(sketch);
    const frame = el("div.ui-frame", { tabindex: 0 }, screen);
    const caption = el("span.muted");
    const toggle = el(
      "button",
      { type: "button", "aria-pressed": Address.get("size") === "full" ? "true" : "false", onclick: flip },
      "Actual size",
    );

    /** @type {number[] | undefined} It can be measured only once it is on the page. */
    let size;
    function fit() {
      if (!frame.isConnected) return;
      size ??= chooseSize(screen);
      const scale = toggle.ariaPressed === "true" ? 1 : Math.min(1, frame.clientWidth / size[0]);
      screen.style.transform = `scale(${scale})`;
      screen.style.margin = `0 ${size[0] * (scale - 1)}px ${size[1] * (scale - 1)}px 0`;
      frame.classList.toggle("fitted", scale < 1);
      caption.textContent = `On a screen of ${size[0]} × ${size[1]}, shown at ${Math.round(scale * 100)}%.`;
    }

    function flip() {
      toggle.ariaPressed = String(toggle.ariaPressed !== "true");
      Address.set({ size: toggle.ariaPressed === "true" ? "full" : "" });
      fit();
    }

    new ResizeObserver(() => requestAnimationFrame(fit)).observe(frame);
    const neighbour = (/** @type {number} */ step, /** @type {string} */ label) => {
      const other = sketches[sketches.indexOf(sketch) + step];
      return other && el("a.button", { href: Address.of("ui", nameOf(other), Address.filters()) }, label);
    };
    return [
      Widgets.heading(nameOf(sketch).replace(/^.*\//, "")),
      el("p.muted", {}, el("code", {}, sketch.source)),
      el("p.row", {}, neighbour(-1, "Previous"), neighbour(1, "Next"), toggle, caption),
      frame,
      el(
        "p.muted",
        { role: "note" },
        "This layout is approximate. Your browser draws it, with plain shapes for the game's fonts, frames and " +
          "templates. Hidden elements, and whatever code adds, are left out.",
      ),
    ];
  }

  Preview.addPage({
    id: "ui",
    title: "Interface",
    order: 62,
    isShown: () => sketches.length > 0,
    render() {
      const tile = (/** @type {Sketch} */ sketch) =>
        el(
          "a",
          { href: Address.of("ui", nameOf(sketch), Address.filters()) },
          el("span", {}, nameOf(sketch).replace(/^.*\//, ""), el("small.muted", {}, sketch.source)),
        );
      const list = Lists.grid(tile, "div.grid.wide.paths");
      const filters = Lists.filters({
        noun: "files",
        entries: sketches,
        wordsOf: (sketch) => [sketch.path, sketch.source, Sketches.draw(sketch).textContent].join("\n"),
        groupsOf: (sketch) => [nameOf(sketch).replace(/\/?[^/]*$/, "")].filter(Boolean),
        show: list.show,
      });
      return [filters, list.element];
    },
    renderOne(name) {
      const sketch = sketches.find((one) => nameOf(one) === name);
      return sketch && draw(sketch);
    },
  });
})();
