// One .NET Interactive process, spoken to in lines of JSON over its standard streams. It opens no port.
const { spawn } = require("node:child_process");
const readline = require("node:readline");

/**
 * How to start the kernel, as `clinimetrics setup` wrote it down.
 * @typedef {{ command: string, args: string[], env: Record<string, string> }} Launch
 * @typedef {(type: string, event: any) => void} Listener
 * @typedef {{ message: string, wasStopped?: boolean }} Failure
 */

const MOST_COMPLAINTS = 2000;

class Kernel {
  /** @type {Map<string, { listener: Listener, finish: (failure: Failure | null) => void }>} */
  #waiting = new Map();
  /** @type {Failure | null} */
  #ending = null;
  #sent = 0;
  #complaints = "";
  #process;
  #ready;
  #becomeReady = () => {};

  /**
   * @param {Launch} launch
   * @param {string} folder The notebook's, from which its relative paths start.
   */
  constructor(launch, folder) {
    this.#ready = new Promise((resolve) => (this.#becomeReady = () => resolve(undefined)));
    this.#process = spawn(launch.command, [...launch.args, "--working-dir", folder], {
      cwd: folder,
      env: { ...process.env, ...launch.env },
      windowsHide: true,
    });
    readline.createInterface({ input: this.#process.stdout }).on("line", (line) => this.#hear(line));
    this.#process.stderr.on("data", (text) => (this.#complaints = (this.#complaints + text).slice(-MOST_COMPLAINTS)));
    // A broken pipe means that the process has ended, which "close" reports.
    this.#process.stdin.on("error", () => {});
    this.#process.on("error", (error) => this.#end({ message: `The kernel could not be started: ${error.message}` }));
    this.#process.on("close", () => this.#end({ message: `The kernel stopped. ${this.#complaints}`.trim() }));
  }

  get isAlive() {
    return this.#ending === null;
  }

  /**
   * Sends a command and hands over its events as they come.
   * @param {string} commandType
   * @param {object} command
   * @param {Listener} [listener]
   * @returns {Promise<Failure | null>} Null when it succeeded.
   */
  async send(commandType, command, listener = () => {}) {
    await this.#ready;
    if (this.#ending) return this.#ending;
    const token = `request${++this.#sent}`;
    return new Promise((finish) => {
      this.#waiting.set(token, { listener, finish });
      this.#process.stdin.write(`${JSON.stringify({ token, commandType, command })}\n`);
    });
  }

  /** The kernel cannot break off a running cell, so the process is ended. */
  stop() {
    this.#end({ message: "Stopped.", wasStopped: true });
    this.#process.kill("SIGKILL");
  }

  /** @param {Failure} ending */
  #end(ending) {
    this.#ending ??= ending;
    this.#becomeReady();
    for (const { finish } of this.#waiting.values()) finish(this.#ending);
    this.#waiting.clear();
  }

  /** @param {string} line */
  #hear(line) {
    const { eventType, event, command } = envelopeOf(line);
    if (eventType === "KernelReady") this.#becomeReady();

    // A cell is split into several commands, whose tokens start with its own.
    const token = command?.token ?? "";
    const request = this.#waiting.get(token.split(".")[0]);
    if (eventType !== "CommandSucceeded" && eventType !== "CommandFailed") {
      request?.listener(eventType, event);
    } else if (this.#waiting.delete(token)) {
      request?.finish(eventType === "CommandFailed" ? { message: event.message ?? "The cell failed." } : null);
    }
  }
}

/**
 * A library may write straight to the process's output, and such a line is no event.
 * @param {string} line
 * @returns {{ eventType: string, event?: any, command?: { token?: string } }}
 */
function envelopeOf(line) {
  try {
    return { eventType: "", ...JSON.parse(line) };
  } catch {
    return { eventType: "" };
  }
}

module.exports = { Kernel };
