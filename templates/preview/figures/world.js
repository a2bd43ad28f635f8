"use strict";

(() => {
  const PIXELS = 640;

  /** @param {{ shares: number[], band: number }} found The ore at each level, with the world's floor at the bottom. */
  function levels({ shares: bands, band }) {
    const [row, left] = [Math.min(24, Math.floor(320 / bands.length)), 64];
    const pen = Widgets.canvas(PIXELS, row * bands.length + 16, "The share of the ore at each level");
    const fullest = Math.max(...bands);
    pen.font = "20px system-ui, sans-serif";
    pen.textAlign = "right";
    for (const [index, share] of bands.entries()) {
      const bottom = pen.canvas.height - index * row - 4;
      pen.fillStyle = "#ffc857";
      pen.fillRect(left, bottom - row + 2, (share / fullest) * (PIXELS - left - 8), row - 2);
      pen.fillStyle = "#a9b6d0";
      if (index % 2 === 0) pen.fillText(`${index * band}`, left - 10, bottom);
    }
    return pen.canvas;
  }

  /** @param {any} json */
  function positions(json) {
    const sample = Points.sample(json);
    if (!sample) return [el("p.muted", {}, "There are too many points to draw.")];
    const { points, side, unknown } = sample;
    const caption = `${points.length} points in ${side} × ${side} blocks around the origin, from above`;
    const hasJitter = points.some(({ at, from }) => at[0] !== from[0]);
    const pen = Widgets.canvas(PIXELS, PIXELS, caption);

    // The margin keeps points on the square's edge whole.
    const place = (/** @type {number[]} */ [x, , z]) =>
      /** @type {[number, number]} */ ([x, z].map((value) => PIXELS / 2 + (value / side) * (PIXELS - 16)));
    /** @param {number[]} from @param {number[]} to @param {string} color */
    function line(from, to, color) {
      pen.strokeStyle = color;
      pen.beginPath();
      pen.moveTo(...place(from));
      pen.lineTo(...place(to));
      pen.stroke();
    }
    pen.lineWidth = 2;
    line([-side, 0, 0], [side, 0, 0], "#2c374d");
    line([0, 0, -side], [0, 0, side], "#2c374d");
    for (const { at, from } of points) line(from, at, "#7686a6");
    pen.fillStyle = "#ffc857";
    for (const { at } of points) {
      pen.beginPath();
      pen.arc(...place(at), points.length > 1500 ? 2 : 4, 0, 2 * Math.PI);
      pen.fill();
    }
    return [
      pen.canvas,
      el("p", {}, caption, "."),
      el(
        "p.muted",
        {},
        hasJitter && "A tail leads back to a point's place before jitter. ",
        "The game's random choices will differ.",
      ),
      unknown.length > 0 && el("p.muted", {}, `Not taken into account: ${unknown.join(", ")}.`),
    ];
  }

  Figures.set("levels", (_, values) => [levels(values)]);
  Figures.set("positions", ({ json }) => positions(json));
})();
