"use strict";

(() => {
  const spawners = new Map(
    Pack.assets.filter(({ path }) => path.endsWith(".particlespawner")).map((one) => [one.id, one]),
  );

  /** @param {any} range @param {string} unit */
  const rangeOf = (range, unit) => Widgets.range(range?.Min, range?.Max, unit);

  /** @param {any} json */
  function sound(json) {
    const layers = Pack.list(json.Layers).flatMap((layer, index) => {
      const random = layer.RandomSettings ?? {};
      return [
        el("h2", {}, `Layer ${index + 1}`),
        ...Pack.list(layer.Files).map((path) => player(path, json, layer)),
        Widgets.facts({
          Volume: Widgets.amount(layer.Volume, " dB"),
          "Random volume": Widgets.range(random.MinVolume, random.MaxVolume, " dB"),
          "Random pitch": Widgets.range(random.MinPitch, random.MaxPitch, " semitones"),
          Delay: Widgets.amount(layer.StartDelay, " s"),
          Chance: Widgets.amount(layer.Probability, "%"),
          Loops: layer.Looping && "Yes",
        }),
      ];
    });
    return [
      Widgets.facts({
        Volume: Widgets.amount(json.Volume, " dB"),
        Pitch: Widgets.amount(json.Pitch, " semitones"),
        Fades: Widgets.range(json.StartAttenuationDistance, json.MaxDistance, " blocks"),
      }),
      layers,
    ];
  }

  /** @param {string} path @param {any} event @param {any} layer Each play has the event's volume, pitch and randomness. */
  function player(path, event, layer) {
    const url = Pack.url(path);
    if (!url) return el("p.muted", {}, el("code", {}, path), " is not in the pack.");
    const audio = /** @type {HTMLAudioElement} */ (
      el("audio", { src: url, controls: "", preload: "metadata", "aria-label": path, onplay: tune })
    );
    audio.loop = layer.Looping === true;
    audio.preservesPitch = false;
    function tune() {
      const { MinVolume = 0, MaxVolume = 0, MinPitch = 0, MaxPitch = 0 } = layer.RandomSettings ?? {};
      const decibels = (event.Volume ?? 0) + (layer.Volume ?? 0) + MinVolume + Math.random() * (MaxVolume - MinVolume);
      const semitones = (event.Pitch ?? 0) + MinPitch + Math.random() * (MaxPitch - MinPitch);
      audio.volume = Math.min(1, 10 ** (decibels / 20)) || 0;
      audio.playbackRate = Math.min(4, Math.max(0.25, 2 ** (semitones / 12))) || 1;
    }
    return el("div", {}, el("code", {}, path), audio);
  }

  /** @param {any} json */
  function system(json) {
    return Pack.list(json.Spawners).map(({ SpawnerId: id }) => {
      const spawner = spawners.get(id)?.whole;
      if (!spawner) return [el("p.muted", {}, "The spawner ", el("code", {}, id), " is not in the pack.")];
      return [
        el("h2", {}, id),
        life(spawner.Particle ?? {}),
        Widgets.facts({
          Rate: spawner.SpawnBurst ? "All at once" : rangeOf(spawner.SpawnRate, " a second"),
          Count: rangeOf(spawner.TotalParticles, ""),
          Life: rangeOf(spawner.ParticleLifeSpan, " s"),
          Speed: rangeOf(spawner.InitialVelocity?.Speed, ""),
        }),
      ];
    });
  }

  /** @param {any} particle @param {(frame: any) => number | undefined} pick @param {number} percent @returns {number | undefined} */
  function between(particle, pick, percent) {
    const keys = Object.entries(particle.Animation ?? {})
      .map(([at, frame]) => ({ at: Number(at), value: pick(frame) ?? NaN }))
      .filter(({ value }) => Number.isFinite(value));
    const before = keys.filter(({ at }) => at <= percent).at(-1) ?? keys[0];
    const after = keys.find(({ at }) => at > percent) ?? before;
    if (before === after) return before?.value;
    return before.value + ((after.value - before.value) * (percent - before.at)) / (after.at - before.at);
  }

  /** @param {any} particle One particle from its birth, on the left, to its end. */
  function life(particle) {
    const [STAGES, CELL] = [8, 96];
    const pen = Widgets.canvas(STAGES * CELL, CELL, "One particle over its life");
    const stages = Array.from({ length: STAGES }, (_, stage) => {
      const percent = ((stage + 0.5) / STAGES) * 100;
      const channels = [1, 3, 5].map(
        (start) => between(particle, (frame) => parseInt(frame.Color?.slice(start, start + 2), 16), percent) ?? 255,
      );
      return {
        color: `rgb(${channels.join(" ")})`,
        opacity: between(particle, (frame) => frame.Opacity, percent) ?? 1,
        scale: between(particle, (frame) => frame.Scale?.X?.Max, percent) ?? 1,
      };
    });
    const largest = Math.max(...stages.map(({ scale }) => scale));

    /** @param {HTMLImageElement} [picture] A disc stands in for a texture that the pack lacks. */
    function draw(picture) {
      stages.forEach(({ color, opacity, scale }, stage) => {
        const size = (CELL * scale) / largest;
        const [x, y] = [stage * CELL + (CELL - size) / 2, (CELL - size) / 2];
        Object.assign(pen, { globalCompositeOperation: "source-over", globalAlpha: opacity, fillStyle: color });
        if (picture) pen.drawImage(picture, x, y, size, size);
        else {
          pen.beginPath();
          pen.arc(x + size / 2, y + size / 2, Math.abs(size) / 3, 0, 2 * Math.PI);
          pen.fill();
        }
        Object.assign(pen, { globalCompositeOperation: "source-atop", globalAlpha: 1 });
        pen.fillRect(stage * CELL, 0, CELL, CELL);
      });
    }
    const url = Pack.url(particle.Texture);
    if (url) {
      const picture = /** @type {HTMLImageElement} */ (el("img", { src: url, onload: () => draw(picture) }));
    } else draw();
    return pen.canvas;
  }

  /** @param {any} json */
  function damageNumbers(json) {
    /** @param {string[]} pairs @returns {Record<string, string>} */
    const read = (pairs) => Object.fromEntries(pairs.map((pair) => /^([^=]*)=?(.*)$/s.exec(pair)?.slice(1) ?? []));
    const defaults = read(Pack.list(json.DEFAULTS));
    return Pack.list(json.KINDS).map((line) => {
      const [kind, ...pairs] = line.split("|");
      const keys = { ...defaults, ...read(pairs) };
      const values = new Map([
        ["label", keys.labelByDefault === "false" ? "" : keys.label],
        ["amount", "12"],
        ["kind", kind],
      ]);
      const sample = el(
        "strong",
        {},
        (keys.format ?? "{label} {amount}").replace(/\{(\w+)\}/g, (_, name) => values.get(name) ?? "").trim(),
      );
      sample.style.color = keys.color;
      return el("div.tooltip", {}, el("small", {}, kind), sample);
    });
  }

  Figures.set("sound", ({ whole }) => sound(whole));
  Figures.set("particles", ({ whole }) => system(whole));
  Figures.set("damageNumbers", ({ json }) => damageNumbers(json));
})();
