"use strict";

/** Blocks in three dimensions, with their hitboxes over them. Each face is an element, which the browser sorts by depth. */
const Models = (() => {
  /** Pixels a texel, so that the browser has a sharp picture to turn. */
  const zoom = 6;
  const unitsABlock = 32;

  /** @type {Map<string, number[][]>} A face is its corner and two edges in the model, and then the same in its texture. */
  const meshes = new Map(Pack.pages.models.meshes);

  /** @type {Map<string, any>} */
  const hitboxes = new Map([["full", { Boxes: [{ Min: {}, Max: { X: 1, Y: 1, Z: 1 } }] }]]);
  for (const [id, json] of Pack.pages.models.hitboxes) hitboxes.set(id.toLowerCase(), JSON.parse(json));
  for (const { id, whole } of Pack.under("Server/Item/Block/Hitboxes/")) hitboxes.set(id.toLowerCase(), whole);

  /** @param {any} point In blocks from the least corner. @returns {number[]} In a model's units. */
  const placeOf = (point) =>
    ["X", "Y", "Z"].map((axis) => ((Number(point?.[axis]) || 0) - (axis === "Y" ? 0 : 0.5)) * unitsABlock);

  /** @param {number[]} a @param {number} times @param {number[]} b @param {number} by */
  const mix = (a, times, b, by) => a.map((value, axis) => value * times + b[axis] * by);

  /**
   * An element of a size in texels, with the steps that one texel takes to the right and down.
   * @param {string} tag @param {number[]} size @param {number[]} corner @param {number[]} right @param {number[]} down
   */
  function pane(tag, [width, height], corner, right, down) {
    const normal = [0, 1, 2].map(
      (at) => right[(at + 1) % 3] * down[(at + 2) % 3] - right[(at + 2) % 3] * down[(at + 1) % 3],
    );
    const unit = normal.map((part) => part / Math.hypot(...normal));
    const element = el(tag);
    Object.assign(element.style, {
      width: `${width * zoom}px`,
      height: `${height * zoom}px`,
      transform: `matrix3d(${[...right, 0, ...down, 0, ...unit, 0, ...corner.map((part) => part * zoom), 1]})`,
    });
    element.style.setProperty("--light", `${0.72 + 0.28 * Math.abs(unit[1]) + 0.14 * Math.abs(unit[2])}`);
    return element;
  }

  /** @param {number[]} figures @param {number} scale */
  function face(figures, scale) {
    const [corner, across, down] = [0, 3, 6].map((at) => figures.slice(at, at + 3).map((part) => part * scale));
    const [u, v, acrossU, acrossV, downU, downV] = figures.slice(9);
    const area = acrossU * downV - acrossV * downU;
    if (area === 0) return undefined;

    const [right, below] = [
      mix(across, downV / area, down, -acrossV / area),
      mix(across, -downU / area, down, acrossU / area),
    ];
    const [left, top] = [Math.min(0, acrossU + downU), Math.min(0, acrossV + downV)];
    const size = [Math.abs(acrossU + downU), Math.abs(acrossV + downV)];
    const element = pane("i.face", size, mix(corner, 1, mix(right, left, below, top), 1), right, below);
    element.style.backgroundPosition = `${-(u + left) * zoom}px ${-(v + top) * zoom}px`;
    return element;
  }

  /** The six sides of a box, a little outside it so that they show over the model. @param {string} tag @param {number[][]} ends */
  function cage(tag, ends) {
    const [least, most] = [ends[0].map((part) => part - 0.15), ends[1].map((part) => part + 0.15)];
    const step = (/** @type {number} */ axis) => [0, 1, 2].map((other) => Number(other === axis));
    return [0, 1, 2].flatMap((axis) => {
      const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
      return [least, most].map((end) =>
        pane(
          tag,
          [most[a] - least[a], most[b] - least[b]],
          least.map((part, at) => (at === axis ? end[at] : part)),
          step(a),
          step(b),
        ),
      );
    });
  }

  /** @param {HTMLElement} view @param {HTMLElement} scene @param {number[][]} points All that must be seen. */
  function makeTurnable(view, scene, points) {
    const ends = (/** @type {(...values: number[]) => number} */ pick) =>
      [0, 1, 2].map((axis) => points.reduce((end, point) => pick(end, point[axis]), points[0][axis]));
    const [least, most] = [ends(Math.min), ends(Math.max)];
    const centre = mix(least, -zoom / 2, most, -zoom / 2).map((part) => `${part}px`);
    const fit = 210 / zoom / Math.hypot(...mix(most, 1, least, -1));
    let [yaw, pitch] = [35, -25];
    const turn = (/** @type {number} */ right, /** @type {number} */ down) => {
      [yaw, pitch] = [yaw + right, Math.max(-90, Math.min(90, pitch - down))];
      scene.style.transform = `rotateX(${pitch}deg) rotateY(${yaw}deg) scale3d(${fit}, ${-fit}, ${fit}) translate3d(${centre})`;
    };
    view.addEventListener("pointerdown", (event) => view.setPointerCapture(event.pointerId));
    view.addEventListener("pointermove", (event) => event.buttons && turn(event.movementX, event.movementY));
    view.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, -15], ArrowDown: [0, 15] }[event.key];
      if (!step) return;
      event.preventDefault();
      turn(step[0], step[1]);
    });
    turn(0, 0);
  }

  /** @param {HTMLElement} scene @param {string | undefined} url Without one, the faces are grey. */
  function paint(scene, url) {
    if (!url) return;
    const picture = new Image();
    picture.addEventListener("load", () => {
      scene.style.setProperty("--paint", `url("${picture.src}") 0 0 / ${picture.naturalWidth * zoom}px`);
    });
    picture.src = url;
  }

  return {
    /** @param {Asset} item @returns {any} Its block's keys, over those of its parents. */
    blockOf: (item) => item.whole?.BlockType ?? {},

    /** @param {any} block @param {string} [state] @returns {any} A state's keys, over those of its block. */
    stateOf: (block, state) => ({ ...block, ...(state && block.State?.Definitions?.[state]) }),

    /** @param {any} block In the game's keys. @param {boolean} [showsHitbox] */
    view(block, showsHitbox = true) {
      const mesh = meshes.get(block.CustomModel) ?? [];
      const scale = Number(block.CustomModelScale) || 1;
      const hitbox = showsHitbox ? hitboxes.get(String(block.HitboxType ?? "Full").toLowerCase()) : undefined;
      const boxes = Pack.list(hitbox?.Boxes).map((box) => [placeOf(box.Min), placeOf(box.Max)]);
      const seats = Pack.list(block.Seats).map((seat) => mix(placeOf(seat.Offset), 1, [16, 16, 16], 1));
      const floor = pane("i.floor", [unitsABlock, unitsABlock], [-16, -0.3, -16], [1, 0, 0], [0, 0, 1]);
      const scene = el(
        "div.scene",
        {},
        floor,
        mesh.map((figures) => face(figures, scale)),
        boxes.flatMap((box) => cage("i.hitbox", box)),
        seats.flatMap((seat) =>
          cage(
            "i.seat",
            [-1.5, 1.5].map((reach) => seat.map((part) => part + reach)),
          ),
        ),
      );
      const label = `The model with ${boxes.length} boxes of its hitbox. Drag it, or turn it with the arrow keys.`;
      const view = el("div.model", { role: "img", tabindex: 0, "aria-label": label, title: "Drag to turn" }, scene);
      const corners = mesh.map((figures) => figures.slice(0, 3).map((part) => part * scale));
      makeTurnable(view, scene, [[-16, 0, -16], [16, 0, 16], ...corners, ...boxes.flat()]);
      paint(scene, Pack.url(Pack.list(block.CustomModelTexture)[0]?.Texture));

      const unseen = [
        block.CustomModel && mesh.length === 0 && "model",
        showsHitbox && !hitbox && `hitbox ${block.HitboxType}`,
      ].filter(Boolean);
      return el(
        "div",
        {},
        view,
        unseen.length > 0 && el("small.muted", {}, `Not drawn without the game: its ${unseen.join(" and ")}.`),
      );
    },

    /** @param {any} block A view with a choice of the states that have a model of their own. */
    viewWithStates(block) {
      const states = Object.keys(block.State?.Definitions ?? {}).filter(
        (name) => block.State.Definitions[name]?.CustomModel,
      );
      const holder = el("div", {}, Models.view(block));
      const choice = el(
        "select",
        {
          "aria-label": "State",
          onchange: (/** @type {any} */ event) =>
            holder.replaceChildren(Models.view(Models.stateOf(block, event.target.value))),
        },
        el("option", { value: "" }, "As placed"),
        states.map((name) => el("option", { value: name }, name.replaceAll("_", " "))),
      );
      return el("div", {}, holder, states.length > 0 && choice);
    },
  };
})();

Figures.set("block", (item) => [Models.viewWithStates(Models.blockOf(item))]);
Figures.set("hitbox", ({ id }) => [Models.view({ HitboxType: id })]);
Figures.set("stages", (item, /** @type {(string | undefined)[]} */ states) => [
  el(
    "div.stages",
    {},
    states.map((state) => Models.view(Models.stateOf(Models.blockOf(item), state), false)),
  ),
]);
