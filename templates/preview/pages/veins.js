// @ts-check
"use strict";

/**
 * @typedef {object} VeinEstimate For one chunk, in ground that is all host rock.
 * @property {number} blocks
 * @property {number} clusters
 * @property {number} low The level that a tenth of the ore lies under.
 * @property {number} high The level that a tenth lies over.
 * @property {number[]} bands The share of the ore in each band of levels, from the floor up.
 * @property {number} band How many levels a band has.
 */

/**
 * What an OreCluster yields. The server puts each cluster at the end of a line from a grid point on the world's floor,
 * in any direction, and a chunk looks only at the grid's cells that come within a cluster's radius of it.
 */
const Veins = (() => {
  const [CHUNK, WORLD_HEIGHT, SAMPLES, MOST_BANDS] = [32, 320, 60_000, 16];

  /** Multiples of the roots of primes fill the unit cube more evenly than random numbers, and alike on every visit. */
  const STRIDES = [2, 3, 5, 7, 11, 13, 17, 19].map(Math.sqrt);

  /** @param {any} range @param {number} least @param {number} most The server's defaults. */
  const ends = (range, least, most) => (range ? [range.Min ?? 0, range.Max ?? 0] : [least, most]);

  /** @param {number[]} range @param {number} part */
  const within = ([least, most], part) => least + (most - least) * part;

  /** @param {any} grid The share of its points that are used. */
  const shareOf = (grid) => Math.abs((grid?.Density?.Max ?? 1) - (grid?.Density?.Min ?? 0));

  /** @param {any} shape The server rounds down, and so never reaches the range's end. */
  function clustersOf(shape) {
    const [least, most] = ends(shape.Repetitions, 1, 3);
    return [least, Math.max(least, most - 1)];
  }

  /** The mean volume of a pipe with round ends, whose radius runs between three random ones. */
  function volume(/** @type {number[]} */ radius, /** @type {number} */ length) {
    const [mean, variance] = [within(radius, 0.5), (radius[1] - radius[0]) ** 2 / 12];
    return Math.PI * ((mean ** 2 + (2 / 3) * variance) * length + (4 / 3) * (mean ** 3 + 3 * mean * variance));
  }

  /** @param {any} content @returns {VeinEstimate} */
  function estimate({ PointGrid: grid, HeightRange: height, Generator: shape }) {
    const [spacing, jitter] = [grid?.Scale ?? 16, grid?.Jitter ?? 0.75];
    const [line, radius] = [ends(height, 0, WORLD_HEIGHT - 1), ends(shape.Radius, 0, 0)];
    const length = within(ends(shape.Length, 0, 0), 0.5);

    /** Along one axis: whether the chunk looks at the point that a block at this place in it came from. */
    function isSeen(/** @type {number} */ place, /** @type {number} */ drift, /** @type {number} */ intoCell) {
      const cell = place * CHUNK - drift - intoCell * jitter * spacing;
      return cell <= CHUNK - 1 + radius[1] && cell + spacing > -radius[1];
    }

    /** @type {number[]} */
    const levels = [];
    for (let sample = 1; sample <= SAMPLES; sample++) {
      const [pitch, yaw, far, along, x, z, cellX, cellZ] = STRIDES.map((stride) => (sample * stride) % 1);
      const distance = within(line, far) + along * length;
      const [up, aside] = [Math.cos, Math.sin].map((turn) => distance * turn(pitch * Math.PI));
      const [driftX, driftZ] = [Math.cos, Math.sin].map((turn) => aside * turn(yaw * 2 * Math.PI));
      if (up >= 0 && up < WORLD_HEIGHT && isSeen(x, driftX, cellX) && isSeen(z, driftZ, cellZ)) levels.push(up);
    }
    levels.sort((one, other) => one - other);

    const points = spacing > 0 ? (CHUNK / spacing) ** 2 * shareOf(grid) : 0;
    const clusters = points * within(clustersOf(shape), 0.5) * (levels.length / SAMPLES);
    const top = levels.at(-1) ?? 0;
    const band = [1, 2, 5, 10].find((size) => top / size < MOST_BANDS) ?? 20;
    const bands = new Array(Math.floor(top / band) + 1).fill(0);
    for (const level of levels) bands[Math.floor(level / band)] += 1 / levels.length;

    // Clusters that overlap share their blocks.
    const room = CHUNK ** 2 * (top + radius[1] + 1);
    const blocks = -room * Math.expm1((-clusters * volume(radius, length)) / room);
    const [low, high] = [0.1, 0.9].map((part) => Math.round(levels[Math.floor(levels.length * part)]));
    return { blocks, clusters, low, high, bands, band };
  }

  return { estimate, clustersOf, shareOf };
})();
