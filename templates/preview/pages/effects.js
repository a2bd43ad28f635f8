// @ts-check
"use strict";

(() => {
  const particleFiles = Pack.under("Server/Particles/");
  const isSystem = (/** @type {Asset} */ asset) => asset.path.endsWith(".particlesystem");
  const spawners = new Map(particleFiles.filter((asset) => !isSystem(asset)).map(({ id, json }) => [id, json]));

  /** @param {any} range @param {string} unit */
  const rangeOf = (range, unit) => Cards.range(range?.Min, range?.Max, unit);

  /** @param {any} json */
  function sound(json) {
    const layers = Pack.list(json.Layers).flatMap((layer, index) => {
      const random = layer.RandomSettings ?? {};
      return [
        el("h3", {}, `Layer ${index + 1}`),
        ...Pack.list(layer.Files).map((path) => player(path, json, layer)),
        Cards.facts({
          Volume: Cards.amount(layer.Volume, " dB"),
          "Random volume": Cards.range(random.MinVolume, random.MaxVolume, " dB"),
          "Random pitch": Cards.range(random.MinPitch, random.MaxPitch, " semitones"),
          Delay: Cards.amount(layer.StartDelay, " s"),
          Chance: Cards.amount(layer.Probability, "%"),
          Loops: layer.Looping && "Yes",
        }),
      ];
    });
    return [
      Cards.facts({
        Volume: Cards.amount(json.Volume, " dB"),
        Pitch: Cards.amount(json.Pitch, " semitones"),
        Fades: Cards.range(json.StartAttenuationDistance, json.MaxDistance, " blocks"),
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
      const spawner = spawners.get(id);
      if (!spawner) return [el("p.muted", {}, "The spawner ", el("code", {}, id), " is not in the pack.")];
      return [
        el("h3", {}, id),
        life(spawner.Particle ?? {}),
        Cards.facts({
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
    const pen = Cards.canvas(STAGES * CELL, CELL, "One particle over its life");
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

  /** @param {any} json @param {Asset} asset */
  function effect(json, asset) {
    const look = json.ApplicationEffects ?? {};
    /** @param {any} amounts @param {string} [unit] */
    const amountsOf = (amounts, unit = "") =>
      Object.entries(amounts ?? {})
        .map(([name, amount]) => `${name} ${amount}${unit}`)
        .join(", ");
    const icon = Pack.url(json.StatusEffectIcon);
    return [
      el(
        "div.row",
        {},
        icon && el("span.slot", {}, Widgets.icon(icon, "")),
        el("strong", {}, Pack.text(json.Name) ?? asset.id),
      ),
      Cards.facts({
        Type: json.Debuff ? "Debuff" : "Buff",
        Lasts: json.Infinite ? "Until removed" : Cards.amount(json.Duration, " s"),
        Stats: amountsOf(json.StatModifiers, json.ValueType === "Percent" ? "%" : ""),
        Damage: amountsOf(json.DamageCalculator?.BaseDamage),
        Every: Cards.amount(json.DamageCalculatorCooldown, " s"),
        Speed: Cards.amount(look.HorizontalSpeedMultiplier, " times"),
        Tints: [Widgets.swatch("top", look.EntityTopTint), Widgets.swatch("bottom", look.EntityBottomTint)].map(
          (swatch) => swatch && el("div", {}, swatch),
        ),
        Particles: Pack.list(look.Particles)
          .map((one) => one.SystemId)
          .join(", "),
        Sounds: [look.WorldSoundEventId, look.LocalSoundEventId].filter(Boolean).join(", "),
      }),
    ];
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

  Cards.addPage({
    id: "effects",
    title: "Effects",
    order: 34,
    groups: [
      { name: "Sounds", assets: Pack.under("Server/Audio/SoundEvents/"), draw: sound },
      { name: "Particles", assets: particleFiles.filter(isSystem), draw: system },
      { name: "Entity effects", assets: Pack.under("Server/Entity/Effects/"), draw: effect },
      { name: "Damage numbers", assets: Pack.under("Server/Config/DamageNumberConfig.json"), draw: damageNumbers },
    ],
  });
})();
