// Runs cells in their order, and shows what they give.
const vscode = require("vscode");
const { languageOf } = require("./cells");
const { explain } = require("./failures");

const { NotebookCellOutput: Output, NotebookCellOutputItem: Item } = vscode;

class Runner {
  /**
   * For each notebook, the end of the work that is waiting, and the cells that are part of it.
   * @type {WeakMap<vscode.NotebookDocument, { done: Promise<void>, waiting: Set<vscode.NotebookCell> }>}
   */
  #queues = new WeakMap();
  #controller;
  #sessions;
  #squiggles;

  /**
   * @param {vscode.NotebookController} controller
   * @param {import("./sessions").Sessions} sessions
   * @param {import("./squiggles").Squiggles} squiggles
   */
  constructor(controller, sessions, squiggles) {
    this.#controller = controller;
    this.#sessions = sessions;
    this.#squiggles = squiggles;
  }

  /**
   * A failure, or a stop, ends all that was waiting.
   * @param {vscode.NotebookCell[]} cells
   * @param {vscode.NotebookDocument} notebook
   */
  run(cells, notebook) {
    const queue = this.#queues.get(notebook) ?? { done: Promise.resolve(), waiting: new Set() };
    this.#queues.set(notebook, queue);
    for (const cell of cells) {
      queue.waiting.add(cell);
      queue.done = queue.done.then(async () => {
        const isStillWanted = queue.waiting.delete(cell) && cell.index >= 0;
        if (isStillWanted && !(await this.#runCell(cell).catch(() => false))) queue.waiting.clear();
      });
    }
    return queue.done;
  }

  /** @param {vscode.NotebookDocument} notebook */
  stop(notebook) {
    this.#queues.get(notebook)?.waiting.clear();
    this.#sessions.stop(notebook);
  }

  /** @param {vscode.NotebookCell} cell */
  async #runCell(cell) {
    const execution = this.#controller.createNotebookCellExecution(cell);
    execution.start(Date.now());
    await execution.clearOutput();
    const failure = await this.#submit(cell, execution).catch((error) => ({ message: String(error.message) }));
    if (failure) await execution.appendOutput(new Output([Item.stderr(explain(failure))]));
    execution.end(!failure, Date.now());
    return !failure;
  }

  /**
   * @param {vscode.NotebookCell} cell
   * @param {vscode.NotebookCellExecution} execution
   */
  async #submit({ notebook, document }, execution) {
    const session = this.#sessions.of(notebook);
    execution.executionOrder = ++session.cellsRun;
    const show = shownIn(execution);
    /** @type {import("./kernel").Listener} */
    const listener = (type, event) =>
      type === "DiagnosticsProduced" ? this.#squiggles.show(document, event.diagnostics) : show(type, event);
    const command = { code: document.getText(), targetKernelName: languageOf(document) };
    return (await session.prepared) ?? session.kernel.send("SubmitCode", command, listener);
  }
}

/**
 * @param {vscode.NotebookCellExecution} execution
 * @returns {import("./kernel").Listener}
 */
function shownIn(execution) {
  /** @type {Map<string, vscode.NotebookCellOutput>} */
  const updatable = new Map();
  /** @type {{ type: string, output: vscode.NotebookCellOutput } | null} */
  let last = null;

  return (type, event) => {
    const items = itemsOf(type, event.formattedValues ?? []);
    if (items.length === 0) return;

    const earlier = updatable.get(event.valueId);
    if (earlier) {
      void execution.replaceOutputItems(items, earlier);
    } else if (type.startsWith("Standard") && last?.type === type) {
      void execution.appendOutputItems(items, last.output);
    } else {
      last = { type, output: new Output(items) };
      if (event.valueId) updatable.set(event.valueId, last.output);
      void execution.appendOutput(last.output);
    }
  };
}

/**
 * @param {string} type
 * @param {{ mimeType: string, value: string }[]} values
 */
function itemsOf(type, values) {
  switch (type) {
    case "StandardOutputValueProduced":
      return values.map(({ value }) => Item.stdout(value));
    case "StandardErrorValueProduced":
      return values.map(({ value }) => Item.stderr(value));
    case "ReturnValueProduced":
    case "DisplayedValueProduced":
    case "DisplayedValueUpdated":
      return values.map(({ value, mimeType }) => Item.text(value, mimeType));
    default:
      return [];
  }
}

module.exports = { Runner };
