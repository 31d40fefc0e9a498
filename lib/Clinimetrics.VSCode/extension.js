// Runs Clinimetrics' notebooks in VS Code. It acts only on notebooks for which its kernel is chosen.
const vscode = require("vscode");
const { registerLanguageHelp } = require("./language");
const { registerOpening } = require("./opening");
const { Runner } = require("./running");
const { Sessions } = require("./sessions");
const { Squiggles } = require("./squiggles");

/** @param {vscode.ExtensionContext} context */
function activate(context) {
  const controller = vscode.notebooks.createNotebookController("clinimetrics", "jupyter-notebook", "Clinimetrics");
  const sessions = new Sessions();
  const squiggles = new Squiggles();
  const runner = new Runner(controller, sessions, squiggles);
  /** @type {WeakSet<vscode.NotebookDocument>} */
  const chosen = new WeakSet();

  controller.supportedLanguages = ["csharp", "fsharp"];
  controller.supportsExecutionOrder = true;
  controller.executeHandler = (cells, notebook) => runner.run(cells, notebook);
  controller.interruptHandler = (notebook) => runner.stop(notebook);

  /** @param {{ notebook: vscode.NotebookDocument, selected: boolean }} choice */
  const choose = ({ notebook, selected }) => {
    if (selected) chosen.add(notebook);
    else if (chosen.delete(notebook)) runner.stop(notebook);
  };
  const restart = () => {
    const notebook = vscode.window.activeNotebookEditor?.notebook;
    if (!notebook) return;
    runner.stop(notebook);
    vscode.window.setStatusBarMessage("Clinimetrics: the next cell starts afresh.", 5000);
  };

  context.subscriptions.push(
    controller,
    sessions,
    squiggles,
    controller.onDidChangeSelectedNotebooks(choose),
    vscode.commands.registerCommand("clinimetrics.restart", restart),
    vscode.workspace.onDidCloseNotebookDocument((notebook) => runner.stop(notebook)),
    ...registerLanguageHelp(sessions, squiggles, (notebook) => vscode.workspace.isTrusted && chosen.has(notebook)),
    ...registerOpening(controller, context),
  );
}

module.exports = { activate };
