import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

// These two libraries are the ones that VS Code itself colours with.
const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner,
    createOnigString,
  })),
  loadGrammar: (scope) => {
    const path = `languages/${scope.replace("source.hytale-", "")}.tmLanguage.json`;
    return Promise.resolve(parseRawGrammar(readFileSync(path, "utf8"), path));
  },
});

/** Each coloured piece of the text, followed by its innermost scope. */
async function colours(language: "ui" | "lang", text: string): Promise<string[]> {
  const grammar = await registry.loadGrammar(`source.hytale-${language}`);
  assert.ok(grammar);
  const pieces = [];
  let state = INITIAL;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (const { startIndex, endIndex, scopes } of tokens) {
      const piece = line.slice(startIndex, endIndex).trim();
      const scope = scopes.slice(1).at(-1);
      if (piece !== "" && scope !== undefined) {
        pieces.push(`${piece} ${scope.replace(`.hytale-${language}`, "")}`);
      }
    }
  }
  return pieces;
}

test("markup colours imports, templates, properties and values", async () => {
  const text = "$C.@Button #Buy { Style: LabelStyle(...@Base, Wrap: true, Size: 1.5); Mode: Top; Text: %server.a-b; }";

  assert.deepEqual(await colours("ui", text), [
    "$C entity.name.namespace",
    "@Button variable.other.constant",
    "#Buy entity.other.attribute-name.id",
    "Style support.type.property-name",
    "LabelStyle entity.name.type",
    "... keyword.operator",
    "@Base variable.other.constant",
    "Wrap support.type.property-name",
    "true constant.language",
    "Size support.type.property-name",
    "1.5 constant.numeric",
    "Mode support.type.property-name",
    "Top support.constant.property-value",
    "Text support.type.property-name",
    "%server.a-b string.unquoted.text-key",
  ]);
});

test("markup tells an id from a colour that has the same letters", async () => {
  assert.deepEqual(await colours("ui", "Group #Face { Background: #Face(0.5); }\nLabel\n{ }"), [
    "Group entity.name.tag",
    "#Face entity.other.attribute-name.id",
    "Background support.type.property-name",
    "#Face constant.numeric.color",
    "0.5 constant.numeric",
    "Label entity.name.tag",
  ]);
});

test("markup keeps comments and strings apart, and marks an escape that the game refuses", async () => {
  assert.deepEqual(await colours("ui", '"a//b\\"\\n" // "c\n/* d\ne */ 1'), [
    '" string.quoted.double',
    "a//b string.quoted.double",
    '\\" constant.character.escape',
    "\\n invalid.illegal.escape",
    '" string.quoted.double',
    '// "c comment.line.double-slash',
    "/* comment.block",
    "d comment.block",
    "e comment.block",
    "*/ comment.block",
    "1 constant.numeric",
  ]);
});

test("a text has its key, placeholders, tags and escapes, and a # inside it is no comment", async () => {
  assert.deepEqual(await colours("lang", '# Ours\nitems.Bar.name = <color is="#f00">{n}</color>\\n#1 = <3'), [
    "# Ours comment.line.number-sign",
    "items.Bar.name support.type.property-name",
    "= keyword.operator.assignment",
    '<color is="#f00"> entity.name.tag',
    "{n} variable.other.placeholder",
    "</color> entity.name.tag",
    "\\n constant.character.escape",
    "#1 = <3 string.unquoted",
  ]);
});

test("a continued text passes over comments and empty lines, and then ends", async () => {
  assert.deepEqual(await colours("lang", "a = one \\\n\n# Note\n  two = 2\nb = three"), [
    "a support.type.property-name",
    "= keyword.operator.assignment",
    "one string.unquoted",
    "\\ constant.character.escape",
    "# Note comment.line.number-sign",
    "two = 2 string.unquoted",
    "b support.type.property-name",
    "= keyword.operator.assignment",
    "three string.unquoted",
  ]);
});

test("every word of a whole file of markup is coloured, and none as a fault", async () => {
  const text = readFileSync("../../templates/preview/common-sketch.ui", "utf8");
  const pieces = await colours("ui", text);
  const letters = (words: string) => words.replace(/\W/g, "");

  assert.equal(letters(pieces.map((piece) => piece.replace(/ \S+$/, "")).join("")), letters(text));
  assert.ok(!pieces.some((piece) => piece.includes(" invalid.")));
});
