import { execFile } from "node:child_process";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import { promisify } from "node:util";

/** A way to start the tool, to which a command such as `lsp` is added. */
export interface Tool {
  command: string;
  args: string[];
}

/** The ways to try, in order. Nothing in an untrusted folder may decide which program runs. */
export function candidates(setting: string, folder: string, trusted: boolean, path = process.env.PATH ?? ""): Tool[] {
  if (setting !== "") {
    return trusted || isAbsolute(setting) ? [{ command: resolve(folder, setting), args: [] }] : [];
  }

  // A bare name would be looked for in the opened folder on Windows, and so would a relative entry anywhere.
  const folders = path.split(delimiter).filter((entry) => isAbsolute(entry));
  const inEach = (places: string[], name: string) => places.map((place) => join(place, name));
  const installed = inEach([...folders, join(homedir(), ".dotnet", "tools")], "assetgen");
  const dotnets = trusted ? inEach(folders, "dotnet") : [];
  return [
    ...installed.map((command) => ({ command, args: [] })),
    ...dotnets.map((command) => ({ command, args: ["tool", "run", "assetgen", "--"] })),
  ];
}

/** The first that starts and has the command `lsp`, which releases before 0.3.0 lack. */
export async function firstWithServer(tools: Tool[], folder: string): Promise<Tool | undefined> {
  for (const tool of tools) {
    const help = await promisify(execFile)(tool.command, [...tool.args, "--help"], { cwd: folder, timeout: 30_000 })
      .then(({ stdout }) => stdout)
      .catch(() => "");
    if (/^\s+lsp\s/m.test(help)) {
      return tool;
    }
  }
  return undefined;
}
