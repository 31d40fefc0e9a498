// What the kernel needs to know about a cell.
const vscode = require("vscode");

/**
 * "csharp" or "fsharp". A line such as #!fsharp overrules the editor's language.
 * @param {vscode.TextDocument} document
 */
function languageOf(document) {
  const named = /^#!(csharp|fsharp)\s*$/.exec(document.lineAt(0).text)?.[1];
  return named ?? (document.languageId === "fsharp" ? "fsharp" : "csharp");
}

/**
 * The notebook of which this document is a cell.
 * @param {vscode.TextDocument} document
 */
function notebookOf(document) {
  return vscode.workspace.notebookDocuments.find((notebook) =>
    notebook.getCells().some((cell) => cell.document === document),
  );
}

module.exports = { languageOf, notebookOf };
