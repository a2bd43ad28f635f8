import assert from "node:assert/strict";
import { homedir, tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { test } from "node:test";
import { candidates, firstWithServer, type Tool } from "../src/tool";

const folder = resolve("/My Pack");
const bin = resolve("/programs");
const path = [".", "", "tools", bin].join(delimiter);
const installed = [
  { command: join(bin, "assetgen"), args: [] },
  { command: join(homedir(), ".dotnet", "tools", "assetgen"), args: [] },
];

test("a trusted folder may have a local tool, which is tried last", () => {
  assert.deepEqual(candidates("", folder, true, path), [
    ...installed,
    { command: join(bin, "dotnet"), args: ["tool", "run", "assetgen", "--"] },
  ]);
});

test("an untrusted folder gets neither a local tool nor a relative entry of the PATH", () => {
  assert.deepEqual(candidates("", folder, false, path), installed);
});

test("the setting is the only candidate, and is relative only in a trusted folder", () => {
  assert.deepEqual(candidates(join(bin, "mine"), folder, false, path), [{ command: join(bin, "mine"), args: [] }]);
  assert.deepEqual(candidates("mine", folder, true, path), [{ command: join(folder, "mine"), args: [] }]);
  assert.deepEqual(candidates("mine", folder, false, path), []);
});

test("a program that is missing, fails or is too old is passed over", async () => {
  const running = (script: string): Tool => ({ command: process.execPath, args: ["--eval", script, "--"] });
  const useless = [
    { command: join(bin, "missing"), args: [] },
    running("process.exit(1)"),
    running("console.log('Commands:\\n  build  Builds')"),
  ];
  const current = running("console.log('Commands:\\n  build  Builds\\n  lsp  Serves')");

  assert.equal(await firstWithServer(useless, tmpdir()), undefined);
  assert.equal(await firstWithServer([...useless, current], tmpdir()), current);
});
