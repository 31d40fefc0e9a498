// Drives real VS Code, served on 127.0.0.1 by code-server, from a headless Chromium.
const { spawn } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const { CLINIMETRICS_VSCODE: tools, CLINIMETRICS_BROWSER: chromiumPath } = process.env;
const { chromium } = require(path.join(tools, "node_modules/playwright-core"));

const QUIET = {
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "files.autoSave": "off",
  "files.hotExit": "off",
  "remote.autoForwardPorts": false,
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "workbench.enableExperiments": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

/** Asks until the answer is truthy, and gives up with the last one. */
async function eventually(ask, seconds = 60) {
  for (const end = Date.now() + 1000 * seconds; ; await new Promise((resolve) => setTimeout(resolve, 300))) {
    const answer = await ask();
    if (answer || Date.now() > end) return answer;
  }
}

function startServer(home, isTrusted) {
  const flags = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-telemetry", "--disable-update-check"];
  flags.push("--disable-proxy", "--user-data-dir", home, ...(isTrusted ? ["--disable-workspace-trust"] : []));
  return spawn(path.join(tools, "code"), flags, { detached: true, stdio: ["ignore", "pipe", "ignore"] });
}

class Editor {
  static async open(folder, { theme, isTrusted = true }) {
    const editor = new Editor();
    editor.home = fs.mkdtempSync(path.join(os.tmpdir(), "vscode-"));
    fs.mkdirSync(path.join(editor.home, "User"));
    const settings = { ...QUIET, "workbench.colorTheme": theme };
    fs.writeFileSync(path.join(editor.home, "User/settings.json"), JSON.stringify(settings));
    editor.server = startServer(editor.home, isTrusted);
    await editor.#connect(folder).catch((error) => editor.close().then(() => Promise.reject(error)));
    return editor;
  }

  async #connect(folder) {
    let log = "";
    this.server.stdout.on("data", (text) => (log += text));
    const address = await eventually(() => /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log)?.[1]);

    const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1", "--disable-quic"];
    this.browser = await chromium.launch({ executablePath: chromiumPath, args: [...args, "--disable-gpu"] });
    this.page = await this.browser.newPage({ viewport: { width: 1280, height: 900 } });
    this.page.setDefaultTimeout(60_000);
    await this.page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
    await this.page.locator(".explorer-folders-view").waitFor();
  }

  async close() {
    await this.browser?.close();
    process.kill(-this.server.pid, "SIGKILL");
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  async #pick(typed, row) {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-widget input").fill(typed);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: row }).first().click();
  }

  /** Quick Open waits for the extensions. A notebook that is opened any earlier shows as JSON. */
  openFile(name) {
    return this.#pick(name, "file results");
  }

  command(title) {
    return this.#pick(`>${title}`, title);
  }

  button(text) {
    return this.page.locator(".notebook-toolbar-container:visible").getByText(text, { exact: true });
  }

  async openNotebook(name) {
    await this.openFile(name);
    await this.button("Clinimetrics").waitFor();
  }

  async runAllAndSave() {
    await this.button("Run All").click();
    await this.button("Interrupt").waitFor();
    // The button may blink between two cells.
    const isOver = () => this.button("Interrupt").isHidden();
    await eventually(async () => (await isOver()) && this.page.waitForTimeout(2000).then(isOver), 300);
    await this.page.keyboard.press("Control+s");
    await this.page.locator(".tab.dirty").waitFor({ state: "hidden" });
  }

  /** Replaces the code of the first cell on the screen. */
  async type(code) {
    await this.page.locator(".code-cell-row:visible .view-lines").first().click();
    await this.page.keyboard.press("Control+a");
    await this.page.keyboard.insertText(code);
  }

  /** Evaluates in the nested frame that has the outputs and the Markdown. */
  async inOutputs(script, argument) {
    for (const frame of this.page.frames()) {
      const isOurs = await frame
        .evaluate(() => Boolean(document.querySelector("#container .preview")))
        .catch(() => false);
      if (isOurs) return frame.evaluate(script, argument).catch(() => undefined);
    }
    return undefined;
  }

  shows(text) {
    return eventually(() => this.inOutputs((wanted) => document.body.innerText.includes(wanted), text));
  }

  async scroll(notches) {
    await this.page.mouse.move(365, 500);
    for (let i = 0; i < Math.abs(notches); i++) await this.page.mouse.wheel(0, 120 * Math.sign(notches));
  }

  /** Kept only when CLINIMETRICS_SCREENSHOTS names a folder. */
  async screenshot(name) {
    const folder = process.env.CLINIMETRICS_SCREENSHOTS;
    if (!folder) return;
    await this.page.waitForTimeout(700);
    await this.page.screenshot({ path: path.join(folder, `${name}.png`) });
  }
}

module.exports = { Editor, eventually };
