// @ts-check
"use strict";

(() => {
  const PIXELS = 640;

  /** @type {Map<string, VeinEstimate>} By a vein's figures, which most of a large pack's veins share. */
  const estimates = new Map();

  /** @param {any} json Operations that differ only in their blocks are shown as one. */
  function veins(json) {
    /** @type {Map<string, any[]>} */
    const alike = new Map();
    for (const { Content: content } of Pack.list(json.Operations)) {
      if (content?.Generator?.Type !== "OreCluster") continue;
      const { Radius, Length, Repetitions } = content.Generator;
      const key = JSON.stringify([
        { ...content.PointGrid, Seed: "" },
        content.HeightRange,
        Radius,
        Length,
        Repetitions,
      ]);
      alike.set(key, [...(alike.get(key) ?? []), content]);
    }
    const zones = Pack.list(json.Target?.Rules).map((rule) => rule.replaceAll(/[*_]/g, " ").trim());
    const covers = Pack.list(json.Operations).filter(({ Content: content }) => content?.Type === "BiomeCover");
    return [Cards.facts({ Zones: zones.join(", ") }), [...alike].flatMap(vein), covers.flatMap(cover)];
  }

  /** @param {any} operation The game rolls a cover's chance once for each of a chunk's 32 by 32 columns. */
  function cover({ Content: content }) {
    const count = 32 * 32 * (content.Chance ?? 1);
    const items = Pack.list(content.Entries).map((entry) => String(entry.Block).replace(/^\*(.+?)_State_.*/, "$1"));
    const found = count > 0.75 ? `about ${rough(count)} a chunk` : `one in about ${rough(1 / count)} chunks`;
    return [
      Cards.slots([...new Set(items)].map((id) => ({ ItemId: id }))),
      Cards.facts({ Found: count > 0 ? found : "nowhere" }),
      el("p.muted", {}, "An estimate for a surface that suits it everywhere. Rock, water and its masks take from it."),
    ];
  }

  /** @param {[string, any[]]} alike */
  function vein([figures, contents]) {
    const { PointGrid: grid, HeightRange: height, Generator: shape } = contents[0];
    const blocks = contents.flatMap((one) => Pack.list(one.Generator.Blocks).map((entry) => entry.Block));
    const rocks = contents.flatMap((one) => Pack.list(one.BlockMask?.Include?.Blocks));
    const found = estimates.get(figures) ?? Veins.estimate(contents[0]);
    estimates.set(figures, found);
    const [fewest, most] = Veins.clustersOf(shape);
    return [
      Cards.slots([...new Set(blocks)].map((id) => ({ ItemId: id }))),
      Cards.facts({
        In: rocks.map((id) => Pack.nameOf(id)).join(", "),
        Yield: found.blocks > 0 ? `about ${rough(found.blocks)} blocks a chunk` : "nothing",
        Found: found.blocks > 0 && frequency(found.clusters),
        Levels: found.blocks > 0 && `${found.low} to ${found.high} for four fifths of the ore`,
        Height: Cards.range(height?.Min, height?.Max),
        Spacing: Cards.amount(grid?.Scale, ` blocks, ${Math.round(Veins.shareOf(grid) * 100)}% of points`),
        Clusters: Cards.range(fewest, most, " a point"),
        Length: Cards.range(shape.Length?.Min, shape.Length?.Max),
        Radius: Cards.range(shape.Radius?.Min, shape.Radius?.Max),
      }),
      found.blocks > 0 && levels(found),
      el("p.muted", {}, "An estimate for ground that is all host rock. Caves, other rock and the surface take from it."),
    ];
  }

  /** @param {number} value Two digits are all that the estimate is good for. */
  const rough = (value) => Number(value.toPrecision(2)).toLocaleString("en-US", { maximumSignificantDigits: 2 });

  /** @param {number} clusters In a chunk. */
  const frequency = (clusters) =>
    clusters > 0.75 ? `about ${rough(clusters)} clusters a chunk` : `a cluster in about ${rough(1 / clusters)} chunks`;

  /** @param {VeinEstimate} found The ore at each level, with the world's floor at the bottom. */
  function levels({ bands, band }) {
    const [row, left] = [Math.min(24, Math.floor(320 / bands.length)), 64];
    const pen = Cards.canvas(PIXELS, row * bands.length + 16, "The share of the ore at each level");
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
    const pen = Cards.canvas(PIXELS, PIXELS, caption);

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

  Cards.addPage({
    id: "world",
    title: "World",
    order: 30,
    groups: [
      { name: "Veins and wild plants", assets: Pack.under("Server/WorldGen/Modifier/"), draw: veins },
      { name: "Positions", assets: Points.assets, draw: positions },
    ],
  });
})();
