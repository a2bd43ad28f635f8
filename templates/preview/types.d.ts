// The shape of data.js, which src/AssetGen/Preview writes, and what the scripts pass to each other.

/** A piece of a line. `to` is the index of an article, and `exchange` that of a recipe or a trade. */
type Part =
  | string
  | { to: number; quantity?: number }
  | { key: string; otherwise: string }
  | { exchange: number }
  | { aside: string }
  | { literal: string }
  | { color: string }
  | { texture: string }
  | { figure: string; values?: any };

interface Article {
  id: string;
  page: string;
  noun: string;
  name: string;
  slug?: string;
  /** Only the pack's own have one. */
  path?: string;
  icon?: string;
  nameKey?: string;
  descriptionKey?: string;
  notes: string[];
  shelves: number[];
  facts: [label: string, ...value: Part[]][];
  sections: [topic: number, rows: Part[][][]][];
}

interface Exchange {
  source: number;
  inputs: { to: number; quantity: number }[];
  outputs: { to: number; quantity: number }[];
  lines: Part[][];
  /** Only a recipe has them. */
  benches?: number[];
}

interface BalanceRow {
  isOwn: boolean;
  kind: string;
  cells: { parts: Part[]; value?: number }[];
}

interface BalanceTable {
  title: string;
  columns: string[];
  /** The column that says best how strong a row is. */
  strength: number;
  rows: BalanceRow[];
}

/** An interface file, with its elements as JSON. */
interface Sketch {
  path: string;
  source: string;
  trees: string;
}

type Texts = [locale: string, lines: [key: string, text: string][]][];

interface PackData {
  title: string;
  description: string | null;
  authors: string;
  /** The version of the game whose facts the site uses. */
  target: string;
  /** The versions that the manifest asks for; null where it takes any. */
  madeFor: string | null;
  articles: Article[];
  exchanges: Exchange[];
  shelves: { page: string; group: string; label: Part[] }[];
  topics: { chapter: string; title: string; columns: string[] }[];
  balance: BalanceTable[];
  assets: [path: string, json: string, source: string, line: string, whole: string][];
  broken: [path: string, reason: string][];
  files: string[];
  borrowedFiles: number;
  texts: Texts;
  outsideTexts: Texts;
  /** A locale, a space and a key, for each of a project's texts that is translated only in part. */
  partlyEnglish: string[];
  pages: {
    /** For a project's own scripts: a tinted texture's colour, and its light, interaction and sparks. */
    items: { colors: Record<string, string[]> };
    models: { meshes: [path: string, faces: number[][]][]; hitboxes: [id: string, json: string][] };
    interface: { lineHeight: number; scrollbar: number; screens: [number, number][]; sketches: Sketch[] };
  };
}

interface Window {
  PACK: PackData;
}

/** A JSON file of the pack. It is anybody's, so it may have any shape. `whole` has its parents applied. */
interface Asset {
  path: string;
  id: string;
  json: any;
  whole: any;
  source: string;
  line: string;
}

type Child = Node | string | number | false | null | undefined;

interface Page {
  /** Its address is #id, and #id/something for one thing on it. */
  id: string;
  title: string;
  /** Its place in the menu; 50 by default. From 60 on, it stands among the pages for modders. */
  order?: number;
  /** False for a pack that has nothing for it. */
  isShown?(): boolean;
  /** Called when it is opened, and when the language changes. */
  render(): Child | Child[];
  /** Draws one thing of the page in place of the page. Undefined means that there is no such thing. */
  renderOne?(id: string): Child[] | undefined;
  /** For a page that shows its things within itself. Called after `render`, and whenever the address changes. */
  select?(id: string | undefined): void;
}

interface FilterOptions<T> {
  /** In the plural. */
  noun: string;
  entries: T[];
  /** Everything that an entry shows, and whatever else should find it. */
  wordsOf(entry: T): string;
  groupsOf(entry: T): string[];
  labelOf?(group: string): string;
  show(found: T[]): void;
}
