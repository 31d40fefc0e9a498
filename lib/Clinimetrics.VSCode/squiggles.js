// Underlines the compiler's errors and warnings in a cell.
const vscode = require("vscode");

/**
 * @typedef {{ line: number, character: number }} Place
 * @typedef {{ linePositionSpan: { start: Place, end: Place }, severity: string, code: string, message: string }} Fault
 */

/** @type {Record<string, vscode.DiagnosticSeverity | undefined>} */
const SEVERITIES = { error: vscode.DiagnosticSeverity.Error, warning: vscode.DiagnosticSeverity.Warning };

class Squiggles {
  #shown = vscode.languages.createDiagnosticCollection("clinimetrics");

  /**
   * @param {vscode.TextDocument} document
   * @param {Fault[]} faults
   */
  show(document, faults) {
    this.#shown.set(document.uri, faults.filter(({ severity }) => severity in SEVERITIES).map(diagnosticOf));
  }

  dispose() {
    this.#shown.dispose();
  }
}

/** @param {Fault} fault */
function diagnosticOf({ linePositionSpan: { start, end }, severity, code, message }) {
  const range = new vscode.Range(start.line, start.character, end.line, end.character);
  return Object.assign(new vscode.Diagnostic(range, message, SEVERITIES[severity]), { code });
}

module.exports = { Squiggles };
