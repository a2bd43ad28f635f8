"use strict";

/** The pack that data.js describes, and its texts in the chosen language. */
const Pack = (() => {
  const ENGLISH = "en-US";
  const data = window.PACK;
  const files = new Set(data.files);
  const partlyEnglish = new Set(data.partlyEnglish);

  /** @param {Texts} locales */
  const mapOf = (locales) => new Map(locales.map(([locale, lines]) => [locale, new Map(lines)]));
  const [texts, outsideTexts] = [mapOf(data.texts), mapOf(data.outsideTexts)];

  /** A large pack has megabytes of JSON and few files are ever shown, so each is parsed when it is first read. */
  const assets = data.assets.map(([path, text, source, line, wholeText]) => {
    /** @type {any} */
    let json;
    /** @type {any} */
    let whole;
    return {
      path,
      id: path.replace(/^.*\/|\.[^.]*$/g, ""),
      source,
      line,
      get json() {
        return (json ??= JSON.parse(text));
      },
      get whole() {
        return (whole ??= wholeText ? JSON.parse(wholeText) : this.json);
      },
    };
  });
  const assetsByPath = new Map(assets.map((asset) => [asset.path, asset]));
  const articles = new Map(data.articles.map((one) => [`${one.page}/${one.slug ?? one.id}`.toLowerCase(), one]));

  /** @param {string} folder @returns {Asset[]} */
  const under = (folder) => assets.filter((asset) => asset.path.startsWith(folder));

  /** @param {string} key @param {string} locale */
  const textIn = (key, locale) => texts.get(locale)?.get(key) ?? outsideTexts.get(locale)?.get(key);

  const pack = {
    ENGLISH,
    data,
    title: data.title,
    pages: data.pages,
    /** @type {Asset[]} */
    assets,
    items: under("Server/Item/Items/"),
    under,
    locales: [...texts.keys()],
    locale: ENGLISH,

    /** @param {unknown} value @returns {any[]} The entries of a list, and none of anything else. */
    list: (value) => (Array.isArray(value) ? value.filter((entry) => entry !== null) : []),

    /** @param {string} page @param {unknown} slug The game finds an id in any case, and so does the site. */
    article: (page, slug) => (typeof slug === "string" ? articles.get(`${page}/${slug}`.toLowerCase()) : undefined),

    /** @param {string | undefined} path @returns {Asset | undefined} Undefined for a file that is broken. */
    asset: (path) => assetsByPath.get(path ?? ""),

    /** @param {unknown} id @returns {Asset | undefined} */
    item: (id) => pack.asset(pack.article("items", id)?.path),

    /** @param {unknown} path Under Common/. @returns {string | undefined} Its address, where the site has it. */
    url: (path) =>
      typeof path === "string" && files.has(path)
        ? "files/" + path.split("/").map(encodeURIComponent).join("/")
        : undefined,

    /** @param {unknown} key @param {string} [locale] @returns {string | undefined} Falls back to English, as the game does. */
    text: (key, locale) =>
      typeof key === "string" ? (textIn(key, locale ?? pack.locale) ?? textIn(key, ENGLISH)) : undefined,

    /** @param {string | undefined} key @param {string} [locale] @returns {boolean} Whether English stands in for any of it. */
    isUntranslated: (key, locale) =>
      key !== undefined &&
      (partlyEnglish.has(`${locale ?? pack.locale} ${key}`) ||
        (textIn(key, locale ?? pack.locale) === undefined && textIn(key, ENGLISH) !== undefined)),

    /** The pack's English texts, by their keys. */
    english: texts.get(ENGLISH) ?? new Map(),

    /** @param {string} locale @returns {string[]} The keys of the pack's texts that it lacks, wholly or in part. */
    missingIn: (locale) => [...pack.english.keys()].filter((key) => pack.isUntranslated(key, locale)),

    /** @param {string} text */
    withoutMarkup: (text) => text.replace(/<\/?(b|i|color)\b[^>]*>/g, ""),

    /** @param {Article} article @param {string} [locale] @returns {string} */
    titleOf: (article, locale) => pack.withoutMarkup(pack.text(article.nameKey, locale) ?? "") || article.name,

    /** @param {string} id Of an item. @param {string} [locale] @returns {string} */
    nameOf(id, locale) {
      const article = pack.article("items", id);
      return article ? pack.titleOf(article, locale) : id.replaceAll("_", " ");
    },

    /** @param {string} id Of an item. @returns {string | undefined} */
    iconOf: (id) => pack.url(pack.article("items", id)?.icon),

    /** @param {Asset | undefined} item @param {(json: any) => any} pick From the item with its parents applied. */
    inherited: (item, pick) => (item?.whole ? pick(item.whole) : undefined),

    /** @param {Asset} item @param {"Name" | "Description"} part @param {string} [locale] @returns {string | undefined} */
    itemText(item, part, locale) {
      // Many packs write a text in place of its key.
      const key = item.whole?.TranslationProperties?.[part] ?? `server.items.${item.id}.${part.toLowerCase()}`;
      return pack.text(key, locale) ?? (typeof key === "string" && !/^[\w-]+(\.[\w-]+)+$/.test(key) ? key : undefined);
    },
  };
  return pack;
})();
