// Bundles the extension and writes its .vsix to artifacts/packages.
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});

// The licences of the bundled libraries ask that their notices travel with the code.
const libraries = Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
let notices = await readFile("../../LICENSE", "utf8");
for (const library of new Set(libraries)) {
  const licence = (await readdir(library)).find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) {
    throw new Error(`${library} has no licence file.`);
  }
  const name = library.replace(/.*node_modules\//, "");
  notices += `\n\n===== ${name} =====\n\n${await readFile(`${library}/${licence}`, "utf8")}`;
}
await writeFile("dist/LICENSES.txt", notices);

const packagePath = "../../artifacts/packages";
await mkdir(packagePath, { recursive: true });
await createVSIX({ packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
