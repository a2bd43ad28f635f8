"use strict";

/**
 * @typedef {{ at: number[], from: number[] }} Point Where it is, and where it was before any jitter.
 * @typedef {{ min: number[], max: number[] }} Box
 */

/** Works out where position providers put their points. Its random numbers and noise are not the game's. */
const Points = (() => {
  const MOST_STEPS = 300_000;
  const MOST_DEPTH = 100;
  const ROW = Math.sqrt(0.75);
  const assets = Pack.under("Server/HytaleGenerator/Positions/");
  const exported = new Map(assets.map(({ json }) => [json?.ExportAs, json]));

  /** @param {any} value @returns {number[]} */
  const vector = (value) => [value?.X, value?.Y, value?.Z].map((part) => Number(part) || 0);

  /** @typedef {(value: number, axis: number) => number} Move */

  /** @param {Box} box @param {Move} min @param {Move} [max] @returns {Box} */
  const mapBox = (box, min, max = min) => ({ min: box.min.map(min), max: box.max.map(max) });

  /** @param {Box} box @param {number[]} at */
  const holds = (box, at) => at.every((value, axis) => value >= box.min[axis] && value < box.max[axis]);

  /** @param {Point} point @param {(value: number, axis: number) => number} move @returns {Point} */
  const moved = (point, move) => ({ at: point.at.map(move), from: point.from.map(move) });

  /** @param {any} bounds @returns {Box} */
  function boxOf(bounds) {
    const [a, b] = [vector(bounds?.PointA), vector(bounds?.PointB)];
    return {
      min: a.map((value, axis) => Math.min(value, b[axis])),
      max: a.map((value, axis) => Math.max(value, b[axis])),
    };
  }

  /** @param {unknown[]} parts @returns {number} From 0 to 1, and always the same for the same parts. */
  function random(...parts) {
    let hash = 2166136261;
    for (const letter of parts.join()) hash = Math.imul(hash ^ letter.charCodeAt(0), 16777619);
    hash = Math.imul(hash ^ (hash >>> 15), 2246822507);
    return ((hash ^ (hash >>> 13)) >>> 0) / 2 ** 32;
  }

  /** @param {any} node @param {number[]} at @returns {number | undefined} Undefined for a density that is not known here. */
  function density(node, at) {
    if (node?.Type === "Constant") return Number(node.Value);
    if (node?.Type !== "SimplexNoise2D") return undefined;
    const [x, z] = [at[0] / node.Scale, at[2] / node.Scale];
    const weight = (/** @type {number} */ far) => 1 - far * far * (3 - 2 * far);
    let sum = 0;
    for (const cornerX of [Math.floor(x), Math.floor(x) + 1])
      for (const cornerZ of [Math.floor(z), Math.floor(z) + 1])
        sum += random(node.Seed, cornerX, cornerZ) * weight(Math.abs(x - cornerX)) * weight(Math.abs(z - cornerZ));
    return 2 * sum - 1;
  }

  /** One evaluation, which ends in a RangeError where it would take too long. */
  class Survey {
    steps = 0;

    /** What the picture cannot take into account. @type {Set<string>} */
    unknown = new Set();

    /** @param {any} node @param {Box} box @param {number} depth @returns {Point[]} */
    within(node, box, depth = 0, anchor = [0, 0, 0]) {
      this.spend(depth > MOST_DEPTH ? Infinity : 1);
      const points = node?.Skip ? [] : this.generate(node, box, depth + 1, anchor);
      this.spend(points.length);
      return points.filter((point) => holds(box, point.at));
    }

    /** @param {number} steps */
    spend(steps) {
      if (!((this.steps += steps) <= MOST_STEPS)) throw new RangeError("Too many points.");
    }

    /** @param {any} node @param {Box} box @param {number} depth @param {number[]} anchor @returns {Point[]} */
    generate(node, box, depth, anchor) {
      const input = (area = box, child = node.Positions) => this.within(child, area, depth, anchor);
      const shifted = (/** @type {number[]} */ offset) =>
        input(mapBox(box, (value, axis) => value - offset[axis])).map((point) =>
          moved(point, (value, axis) => value + offset[axis]),
        );
      switch (node?.Type) {
        case "TriangularGrid2d":
        case "SquareGrid2d":
        case "SquareGrid3d":
          return this.grid(node.Type, box);
        case "List":
          return Pack.list(node.Positions).map((entry) => ({ at: vector(entry), from: vector(entry) }));
        case "Union":
          return Pack.list(node.Positions).flatMap((child) => input(box, child));
        case "Imported":
          if (exported.has(node.Name)) return input(box, exported.get(node.Name));
          this.unknown.add(`the positions ${node.Name}`);
          return [];
        case "Scaler": {
          const scale = vector(node.Scale).map((factor) => Math.abs(factor) || 1);
          const points = input(mapBox(box, (value, axis) => value / scale[axis]));
          return points.map((point) => moved(point, (value, axis) => value * scale[axis]));
        }
        case "Offset":
          return shifted(vector(node.Offset ?? { X: node.OffsetX, Y: node.OffsetY, Z: node.OffsetZ }));
        case "Anchor":
          return shifted(anchor.map((value) => (node.Reversed ? -value : value)));
        case "Jitter2d":
        case "Jitter3d":
          return this.jitter(node, box, input);
        case "Clusters": {
          const reach = boxOf(node.ClusterBounds);
          const wider = mapBox(
            box,
            (value, axis) => value - reach.max[axis],
            (value, axis) => value - reach.min[axis],
          );
          return input(wider, node.Distributor ?? null).flatMap(({ at }) => {
            const around = mapBox(reach, (value, axis) => value + at[axis]);
            return this.within(node.Cluster, this.overlap(box, around), depth, at);
          });
        }
        case "SimpleHorizontal": {
          const { MinInclusive: least, MaxExclusive: most } = node.RangeY ?? {};
          const slab = { min: [-Infinity, Number(least), -Infinity], max: [Infinity, Number(most), Infinity] };
          return input(this.overlap(box, slab));
        }
        case "Bound":
          return input(this.overlap(box, boxOf(node.Bounds)));
        case "Occurrence":
          return this.sift(node, input(), (value, at) => random(node.Seed, ...at) < value);
        case "FieldFunction":
          return this.sift(node, input(), (value) =>
            Pack.list(node.Delimiters).some((range) => value >= range.Min && value < range.Max),
          );
        case "BaseHeight":
        case "Cache":
          return input();
        default:
          this.unknown.add(`the provider ${node?.Type}`);
          return [];
      }
    }

    /** @param {Box} box @param {Box} other */
    overlap(box, other) {
      return mapBox(
        box,
        (value, axis) => Math.max(value, other.min[axis]),
        (value, axis) => Math.min(value, other.max[axis]),
      );
    }

    /** @param {string} type @param {Box} box Of a cubic grid, one layer stands for all. */
    grid(type, box) {
      const step = type === "TriangularGrid2d" ? ROW : 1;
      const y = type === "SquareGrid3d" ? Math.min(Math.max(0, Math.ceil(box.min[1])), Math.ceil(box.max[1]) - 1) : 0;
      const points = [];
      for (let column = Math.ceil(box.min[0] / step); column * step < box.max[0]; column++) {
        const shift = step === ROW && column % 2 === 0 ? 0.5 : 0;
        this.spend(1);
        for (let z = Math.ceil(box.min[2] - shift) + shift; z < box.max[2]; z++) {
          this.spend(1);
          points.push({ at: [column * step, y, z], from: [column * step, y, z] });
        }
      }
      return points;
    }

    /** @param {any} node @param {Box} box @param {(box: Box) => Point[]} input */
    jitter(node, box, input) {
      const most = Math.abs(Number(node.Magnitude)) || 0;
      const reach = [most, node.Type === "Jitter3d" ? most : 0, most];
      const wider = mapBox(
        box,
        (value, axis) => value - reach[axis],
        (value, axis) => value + reach[axis],
      );
      return input(wider).map(({ at, from }) => {
        const [turn, length] = [
          2 * Math.PI * random(node.Seed, ...at, "turn"),
          most * random(node.Seed, ...at, "length"),
        ];
        const up = node.Type === "Jitter3d" ? 2 * random(node.Seed, ...at, "up") - 1 : 0;
        const flat = Math.sqrt(1 - up * up);
        const direction = [flat * Math.cos(turn), up, flat * Math.sin(turn)];
        return { at: at.map((value, axis) => value + length * direction[axis]), from };
      });
    }

    /** @param {any} node @param {Point[]} points @param {(value: number, at: number[]) => boolean} keeps */
    sift(node, points, keeps) {
      return points.filter(({ at }) => {
        const value = density(node.FieldFunction, at);
        if (value === undefined)
          this.unknown.add(`the density ${node.FieldFunction?.Name ?? node.FieldFunction?.Type}`);
        return value === undefined || keeps(value, at);
      });
    }
  }

  return {
    assets,

    /**
     * The points in a square around the origin, which grows until it shows the pattern or all of a finite set.
     * @param {any} node @returns {{ points: Point[], side: number, unknown: string[] } | undefined} Undefined where even the smallest is too much.
     */
    sample(node) {
      let best;
      for (let side = 16; side <= 65536 && (best?.points.length ?? 0) < 120; side *= 2) {
        const survey = new Survey();
        try {
          const points = survey.within(node, { min: [-side / 2, -4096, -side / 2], max: [side / 2, 4096, side / 2] });
          if (!best || points.length > best.points.length) best = { points, side, unknown: [...survey.unknown] };
        } catch (failure) {
          if (failure instanceof RangeError) break;
          throw failure;
        }
      }
      return best;
    },
  };
})();
