// What happens when one of our notebooks is first shown.
const vscode = require("vscode");

/**
 * @param {vscode.NotebookController} controller
 * @param {vscode.ExtensionContext} context
 * @returns {vscode.Disposable[]}
 */
function registerOpening(controller, context) {
  const opened = new WeakSet();

  /** @param {vscode.NotebookEditor | undefined} editor */
  const open = async (editor) => {
    const notebook = editor?.notebook;
    if (notebook?.metadata.metadata?.kernelspec?.name !== "clinimetrics" || opened.has(notebook)) return;
    opened.add(notebook);
    if (!vscode.workspace.isTrusted) void askForTrust();
    controller.updateNotebookAffinity(notebook, vscode.NotebookControllerAffinity.Preferred);
    await foldHiddenCells(notebook);
    await chooseOnce(controller, context, editor, notebook);
  };

  void open(vscode.window.activeNotebookEditor);
  return [vscode.window.onDidChangeActiveNotebookEditor(open)];
}

/**
 * Only the first time, so that whoever then chooses Jupyter's kernel keeps it.
 * @param {vscode.NotebookController} controller
 * @param {vscode.ExtensionContext} context
 * @param {vscode.NotebookEditor | undefined} notebookEditor
 * @param {vscode.NotebookDocument} notebook
 */
async function chooseOnce(controller, context, notebookEditor, notebook) {
  const key = `chosen:${notebook.uri}`;
  if (context.workspaceState.get(key)) return;
  const choice = { notebookEditor, id: controller.id, extension: context.extension.id };
  if (await vscode.commands.executeCommand("notebook.selectKernel", choice)) {
    await context.workspaceState.update(key, true);
  }
}

/**
 * VS Code does not heed Jupyter's mark for a hidden cell, such as a chapter's bookkeeping.
 * @param {vscode.NotebookDocument} notebook
 */
async function foldHiddenCells(notebook) {
  const hidden = notebook.getCells().filter((cell) => cell.metadata.metadata?.jupyter?.source_hidden);
  if (hidden.length === 0) return;
  const cells = { document: notebook.uri, ranges: hidden.map(({ index }) => ({ start: index, end: index + 1 })) };
  await vscode.commands.executeCommand("notebook.cell.collapseCellInput", cells);
  await vscode.commands.executeCommand("notebook.cell.collapseCellOutput", cells);
}

async function askForTrust() {
  const message = "Cells run, and tables and charts are drawn, only in a folder that you trust.";
  if (await vscode.window.showWarningMessage(message, "Manage Trust")) {
    await vscode.commands.executeCommand("workbench.trust.manage");
  }
}

module.exports = { registerOpening };
