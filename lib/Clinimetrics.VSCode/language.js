// Completion, hover help, signature help and errors as one types, all answered by the kernel.
const vscode = require("vscode");
const { languageOf, notebookOf } = require("./cells");

/**
 * @typedef {{ value: string }} Text
 * @typedef {{ displayText: string, kind: string, insertText: string, insertTextFormat?: string,
 *   filterText?: string, sortText?: string, documentation?: string }} Completion
 * @typedef {{ label: string, documentation?: Text, parameters: { label: string, documentation?: Text }[] }} Signature
 * @typedef {(command: string, answer: string, cell: vscode.TextDocument, at?: vscode.Position) => Promise<any>} Ask
 */

const CELLS = ["csharp", "fsharp"].map((language) => ({ notebookType: "jupyter-notebook", language }));
const PAUSE_IN_TYPING = 600;

/** @type {Record<string, vscode.CompletionItemKind | undefined>} */
const KINDS = {
  Class: vscode.CompletionItemKind.Class,
  Constant: vscode.CompletionItemKind.Constant,
  Enum: vscode.CompletionItemKind.Enum,
  EnumMember: vscode.CompletionItemKind.EnumMember,
  ExtensionMethod: vscode.CompletionItemKind.Method,
  Field: vscode.CompletionItemKind.Variable,
  Interface: vscode.CompletionItemKind.Interface,
  Keyword: vscode.CompletionItemKind.Keyword,
  Local: vscode.CompletionItemKind.Variable,
  Method: vscode.CompletionItemKind.Method,
  Namespace: vscode.CompletionItemKind.Module,
  Property: vscode.CompletionItemKind.Property,
  Structure: vscode.CompletionItemKind.Struct,
};

/**
 * @param {import("./sessions").Sessions} sessions
 * @param {import("./squiggles").Squiggles} squiggles
 * @param {(notebook: vscode.NotebookDocument) => boolean} isOurs False where another kernel has been chosen.
 * @returns {vscode.Disposable[]}
 */
function registerLanguageHelp(sessions, squiggles, isOurs) {
  /** @type {Ask} */
  const ask = async (command, answer, cell, at) => {
    const notebook = notebookOf(cell);
    return notebook && isOurs(notebook) ? request(sessions, notebook, answer, command, cell, at) : undefined;
  };
  return [
    vscode.languages.registerCompletionItemProvider(CELLS, completions(ask), "."),
    vscode.languages.registerHoverProvider(CELLS, hovers(ask)),
    vscode.languages.registerSignatureHelpProvider(CELLS, signatures(ask), "(", ","),
    errorsWhileTyping(ask, squiggles),
  ];
}

/**
 * Undefined when the kernel has no answer, or is not set up. Running a cell says which.
 * @param {import("./sessions").Sessions} sessions
 * @param {vscode.NotebookDocument} notebook
 * @param {string} answer The type of the event that holds it.
 * @param {string} command
 * @param {vscode.TextDocument} cell
 * @param {vscode.Position} [at]
 */
async function request(sessions, notebook, answer, command, cell, at) {
  const linePosition = at && { line: at.line, character: at.character };
  const question = { code: cell.getText(), targetKernelName: languageOf(cell), linePosition };
  let reply;
  try {
    const { kernel, prepared } = sessions.of(notebook);
    await prepared;
    await kernel.send(command, question, (type, event) => {
      if (type === answer) reply = event;
    });
  } catch {
    return undefined;
  }
  return reply;
}

/**
 * @param {Ask} ask
 * @returns {vscode.CompletionItemProvider}
 */
function completions(ask) {
  /** @param {Completion} found */
  const itemOf = ({ displayText, kind, insertText, insertTextFormat, filterText, sortText, documentation }) => ({
    label: displayText,
    kind: KINDS[kind],
    insertText: insertTextFormat === "snippet" ? new vscode.SnippetString(insertText) : insertText,
    filterText,
    sortText,
    documentation: documentation || undefined,
  });
  return {
    provideCompletionItems: async (cell, at) =>
      (await ask("RequestCompletions", "CompletionsProduced", cell, at))?.completions.map(itemOf),
  };
}

/**
 * @param {Ask} ask
 * @returns {vscode.HoverProvider}
 */
function hovers(ask) {
  return {
    async provideHover(cell, at) {
      /** @type {{ content: Text[] } | undefined} */
      const help = await ask("RequestHoverText", "HoverTextProduced", cell, at);
      return help && new vscode.Hover(help.content.map(({ value }) => markdownOf(value, languageOf(cell))));
    },
  };
}

/**
 * C#'s help is a bare declaration and then a quoted summary. As Markdown, its type arguments would vanish.
 * @param {string} help
 * @param {string} language
 */
function markdownOf(help, language) {
  if (help.startsWith("```")) return new vscode.MarkdownString(help);
  const [declaration, ...summary] = help.split(/\r?\n> ?/);
  return new vscode.MarkdownString().appendCodeblock(declaration, language).appendText(summary.join(" "));
}

/**
 * @param {Ask} ask
 * @returns {vscode.SignatureHelpProvider}
 */
function signatures(ask) {
  /** @param {Signature} signature */
  const describe = ({ label, documentation, parameters }) =>
    Object.assign(new vscode.SignatureInformation(label, documentation?.value), {
      parameters: parameters.map((each) => new vscode.ParameterInformation(each.label, each.documentation?.value)),
    });
  return {
    async provideSignatureHelp(cell, at) {
      const help = await ask("RequestSignatureHelp", "SignatureHelpProduced", cell, at);
      return (
        help && {
          signatures: (help.signatures ?? []).map(describe),
          activeSignature: help.activeSignatureIndex,
          activeParameter: help.activeParameterIndex,
        }
      );
    },
  };
}

/**
 * @param {Ask} ask
 * @param {import("./squiggles").Squiggles} squiggles
 */
function errorsWhileTyping(ask, squiggles) {
  /** @type {NodeJS.Timeout | undefined} */
  let pause;
  /** @param {vscode.TextDocument} cell */
  const check = async (cell) => {
    const { version } = cell;
    const found = await ask("RequestDiagnostics", "DiagnosticsProduced", cell);
    if (version === cell.version) squiggles.show(cell, found?.diagnostics ?? []);
  };
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (!vscode.languages.match(CELLS, document)) return;
      clearTimeout(pause);
      pause = setTimeout(() => void check(document), PAUSE_IN_TYPING);
    }),
    vscode.workspace.onDidCloseTextDocument((document) => squiggles.show(document, [])),
  );
}

module.exports = { registerLanguageHelp };
