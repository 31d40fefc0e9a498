// Keeps a kernel for each open notebook, with the library already loaded.
const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");
const { Kernel } = require("./kernel");

/**
 * @typedef {import("vscode").NotebookDocument} Notebook
 * @typedef {{ kernel: Kernel, prepared: Promise<import("./kernel").Failure | null>, cellsRun: number }} Session
 */

const NOT_SET_UP =
  "The notebooks are not set up. In the workspace's folder, run:\n\n" +
  "    dotnet run --project lib/Clinimetrics.Cli -c Release -- setup\n\n" +
  "or, with the installed tool, 'clinimetrics setup'. Then run this cell again.";

/** The kernel does not exit when its input closes, so it is told to end with the editor, even one that crashes. */
const END_WITH_EDITOR = `_ = System.Diagnostics.Process.GetProcessById(${process.pid}).WaitForExitAsync()
    .ContinueWith(_ => System.Diagnostics.Process.GetCurrentProcess().Kill());`;

class Sessions {
  /** @type {Map<Notebook, Session>} */
  #open = new Map();

  /**
   * The notebook's running kernel, or a new one.
   * @param {Notebook} notebook
   * @throws {Error} If `setup` has not been run.
   */
  of(notebook) {
    const running = this.#open.get(notebook);
    if (running?.kernel.isAlive) return running;

    const folder = folderOf(notebook);
    const bin = libraryAbove(
      folder,
      vscode.workspace.getWorkspaceFolder(vscode.Uri.file(folder))?.uri.fsPath ?? folder,
    );
    if (bin === null) throw new Error(NOT_SET_UP);
    const kernel = new Kernel(JSON.parse(fs.readFileSync(path.join(bin, "kernel.json"), "utf8")), folder);
    const session = { kernel, prepared: prepare(kernel, bin), cellsRun: 0 };
    this.#open.set(notebook, session);
    return session;
  }

  /** @param {Notebook} notebook */
  stop(notebook) {
    this.#open.get(notebook)?.kernel.stop();
    this.#open.delete(notebook);
  }

  dispose() {
    for (const notebook of [...this.#open.keys()]) this.stop(notebook);
  }
}

/**
 * Loads the library, so that a cell works even if the set-up cell has not been run.
 * @param {Kernel} kernel
 * @param {string} bin
 */
async function prepare(kernel, bin) {
  /** @param {string} code */
  const run = (code) => kernel.send("SubmitCode", { code, targetKernelName: "csharp" });
  const script = path.join(bin, "setup.csx").replaceAll("\\", "/");

  // The script leaves its using lines to the next submission.
  const failure = (await run(END_WITH_EDITOR)) ?? (await run(`#load "${script}"`)) ?? (await run("_ = 0;"));
  if (failure) kernel.stop();
  return failure;
}

/**
 * The nearest notebooks/bin that `setup` has filled. It names a program, so it must be inside the trusted folder.
 * @param {string} folder
 * @param {string} top
 * @returns {string | null}
 */
function libraryAbove(folder, top) {
  const candidates = [path.join(folder, "bin"), path.join(folder, "notebooks", "bin")];
  const found = candidates.find((bin) => fs.existsSync(path.join(bin, "kernel.json")));
  return found ?? (folder === top || path.dirname(folder) === folder ? null : libraryAbove(path.dirname(folder), top));
}

/**
 * Where a notebook's relative paths start. One that was never saved belongs with the others.
 * @param {Notebook} notebook
 */
function folderOf(notebook) {
  const workspace = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  if (!notebook.isUntitled || !workspace) return path.dirname(notebook.uri.fsPath);
  const notebooks = path.join(workspace, "notebooks");
  return fs.existsSync(notebooks) ? notebooks : workspace;
}

module.exports = { Sessions };
