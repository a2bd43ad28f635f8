"use strict";

/**
 * All that a reader has chosen stands in the address, so that Back, a reload and a shared link keep it:
 * #page/thing?q=words&group=filter&lang=de-DE&at=how-far-it-is-scrolled
 */
const Address = {
  /** @returns {{ page: string, id: string | undefined, query: URLSearchParams }} */
  read() {
    const [, page, id, query] = /^#?([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/s.exec(location.hash) ?? [];
    return { page, id: id ? Address.decode(id) : undefined, query: new URLSearchParams(query) };
  },

  /** @param {string} text A malformed escape stays as it was typed, and so names nothing. */
  decode(text) {
    try {
      return decodeURIComponent(text);
    } catch {
      return text;
    }
  },

  /** @param {string} name */
  get: (name) => Address.read().query.get(name) ?? "",

  /** @param {Record<string, string>} values Changes the address without a step in the history. An empty value goes. */
  set(values) {
    const { query } = Address.read();
    for (const [name, value] of Object.entries(values)) {
      if (value) query.set(name, value);
      else query.delete(name);
    }
    const address = (location.hash.split("?")[0] || "#") + (query.size ? `?${query}` : "");
    if (address !== (location.hash || "#")) history.replaceState(null, "", address);
  },

  /** @param {string} page @param {string} [id] @param {Record<string, string>} [values] The language is always kept. */
  of(page, id, values = {}) {
    const all = { ...values, lang: Pack.locale === Pack.ENGLISH ? "" : Pack.locale };
    const query = new URLSearchParams(Object.entries(all).filter(([, value]) => value));
    const thing = id === undefined ? "" : `/${encodeURIComponent(id)}`;
    return `#${page}${thing}${query.size ? `?${query}` : ""}`;
  },

  /** @param {Article} article @param {Record<string, string>} [values] */
  ofArticle: (article, values) => Address.of(article.page, article.slug ?? article.id, values),

  /** The search and the filter, which a list hands to its things so that they can lead back to it. */
  filters: () => ({ q: Address.get("q"), group: Address.get("group") }),
};
