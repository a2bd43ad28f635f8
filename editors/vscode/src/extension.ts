import { extname } from "node:path";
import type { ExtensionContext, LogOutputChannel, TextDocument } from "vscode";
import { commands, languages, RelativePattern, Uri, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { candidates, firstWithServer } from "./tool";

const servedFiles = "**/*.{json,lang,ui,yaml,yml,csv,tsv,html,css,blocky*,particle*,patch,put,batch,baseline}";
const ownLanguages: Partial<Record<string, string>> = { ".ui": "hytale-ui", ".lang": "hytale-lang" };

let client: LanguageClient | undefined;
let lastChange = Promise.resolve();

export async function activate(context: ExtensionContext): Promise<void> {
  const outputChannel = window.createOutputChannel("AssetGen", { log: true });

  // Changes wait for each other, so that two in quick succession cannot leave two servers running.
  const restart = (isAsked = false) =>
    (lastChange = lastChange
      .then(async () => {
        await stop();
        if (isAsked || (await hasPack())) {
          await start(outputChannel);
        }
      })
      .catch((error: unknown) => {
        outputChannel.error(String(error));
      }));

  context.subscriptions.push(
    outputChannel,
    commands.registerCommand("assetgen.restart", () => restart(true)),
    workspace.onDidGrantWorkspaceTrust(() => restart()),
    workspace.onDidChangeWorkspaceFolders(() => restart()),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("assetgen") && restart()),
    workspace.onDidOpenTextDocument(colour),
  );
  await restart();
}

export function deactivate(): Promise<void> {
  return lastChange.then(stop);
}

async function start(outputChannel: LogOutputChannel): Promise<void> {
  const folder = workspace.workspaceFolders?.[0]?.uri.fsPath;
  if (folder === undefined) {
    void window.showErrorMessage("AssetGen works on a folder. Open the folder of your pack or project.");
    return;
  }

  const settings = workspace.getConfiguration("assetgen");
  const text = (name: string) => settings.get<string | null>(name)?.trim() ?? "";
  const tool = await firstWithServer(candidates(text("path"), folder, workspace.isTrusted), folder);
  if (tool === undefined) {
    void reportMissing(text("path"));
    return;
  }

  client = new LanguageClient(
    "assetgen",
    "AssetGen",
    { command: tool.command, args: [...tool.args, "lsp"], options: { cwd: folder } },
    {
      documentSelector: [{ scheme: "file", pattern: servedFiles }],
      outputChannel,
      initializationOptions: {
        trusted: workspace.isTrusted,
        game: text("game") || undefined,
        with: settings.get("with"),
        target: text("target") || undefined,
      },
    },
  );
  workspace.textDocuments.forEach(colour);
  await client.start();
}

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.dispose();
  }
}

/** Other kinds of project have folders called Server and Common too, so those alone prove nothing. */
async function hasPack(): Promise<boolean> {
  const find = (pattern: string | RelativePattern, limit?: number) =>
    workspace.findFiles(pattern, "**/node_modules/**", limit);
  if ((await find("**/{assetgen.yaml,src/main/resources/Server/**,src/main/resources/Common/**}", 1)).length > 0) {
    return true;
  }
  for (const manifest of await find("**/manifest.json")) {
    if ((await find(new RelativePattern(Uri.joinPath(manifest, ".."), "{Server,Common}/**"), 1)).length > 0) {
      return true;
    }
  }
  return false;
}

/** Qt and others use these extensions too, so outside the game's own folders only unclaimed files are taken. */
function colour(document: TextDocument): void {
  const language = ownLanguages[extname(document.fileName)];
  if (client !== undefined && language !== undefined && document.languageId === "plaintext") {
    void languages.setTextDocumentLanguage(document, language);
  }
}

async function reportMissing(setting: string): Promise<void> {
  const message =
    setting === ""
      ? "The assetgen tool, 0.3.0 or newer, was not found. Install it as AssetGen's README describes, or say where it is."
      : `The setting assetgen.path, "${setting}", is not the full path of the assetgen tool, 0.3.0 or newer.`;
  const hint = setting === "" && !workspace.isTrusted ? " A local .NET tool is used only in a trusted folder." : "";
  const choice = await window.showErrorMessage(message + hint, "Set the path", "Try again");
  if (choice === "Set the path") {
    await commands.executeCommand("workbench.action.openSettings", "assetgen.path");
  } else if (choice === "Try again") {
    await commands.executeCommand("assetgen.restart");
  }
}
