// A student's way through the notebooks, in real VS Code with the packed extension. .ci/vscode prepares and runs it.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { after, afterEach, before, describe, it } = require("node:test");
const { Editor, eventually } = require("./editor");

const workspace = process.env.CLINIMETRICS_WORKSPACE;
const pathOf = (name) => path.join(workspace, "notebooks", name);
const count = (text, part) => text.split(part).length - 1;
const textOf = (lines) => [lines ?? ""].flat().join("");
let editor;

/** For each kernel of this workspace, the process that started it. */
function kernelParents() {
  const processes = execFileSync("ps", ["-ww", "-eo", "ppid,args"], { encoding: "utf8" }).split("\n");
  return processes.filter((line) => line.includes(`--working-dir ${workspace}`)).map((line) => Number.parseInt(line));
}

function writeNotebook(name, source) {
  const code = { cell_type: "code", metadata: {}, source, outputs: [], execution_count: null };
  const title = { cell_type: "markdown", metadata: {}, source: "# Scratch" };
  const { metadata } = JSON.parse(fs.readFileSync(pathOf("00-start-here.ipynb")));
  fs.writeFileSync(pathOf(name), JSON.stringify({ nbformat: 4, nbformat_minor: 4, metadata, cells: [title, code] }));
}

/** Runs in the outputs' frame, where each Markdown cell is a shadow root. */
function census() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const inProse = (selector) =>
    all(".preview").flatMap((cell) => [...(cell.shadowRoot?.querySelectorAll(selector) ?? [])]);
  const isFolded = (answer) => !answer.open && answer.querySelector("p, pre, div")?.checkVisibility() === false;
  return {
    tables: all(".cm-table").length,
    charts: all(".cm-plot").length,
    blankCharts: all(".cm-plot").filter((chart) => chart.clientWidth > 0 && !chart.querySelector(".main-svg")).length,
    hasFormulas: inProse(".katex").length > 0,
    brokenFormulas: inProse(".katex-error").length,
    foldedAnswers: inProse("details").filter(isFolded).length,
  };
}

/** What the saved notebook says should be on the screen. The bookkeeping is folded away. */
function censusOf(name) {
  const { cells } = JSON.parse(fs.readFileSync(pathOf(name)));
  const outputsOf = (some) => some.flatMap((cell) => cell.outputs ?? []);
  const lesson = cells.filter((cell) => !cell.metadata.tags?.includes("ledger"));
  const html = outputsOf(lesson)
    .map((output) => textOf(output.data?.["text/html"]))
    .join("");
  const prose = lesson
    .filter((cell) => cell.cell_type === "markdown")
    .map((cell) => textOf(cell.source))
    .join("");

  assert.ok(cells.every((cell) => cell.cell_type !== "code" || cell.execution_count));
  assert.deepEqual(
    outputsOf(cells).filter((output) => !output.data?.["text/plain"]),
    [],
  );
  assert.ok(fs.statSync(pathOf(name)).size < 500_000);
  return {
    tables: count(html, 'class="cm-table"'),
    charts: count(html, 'class="cm-plot"'),
    blankCharts: 0,
    hasFormulas: prose.includes("$$"),
    brokenFormulas: 0,
    foldedAnswers: count(prose, "<details>"),
  };
}

/** New outputs are drawn only once they are scrolled to. */
async function runAllAndRead(name) {
  await editor.openNotebook(name);
  await editor.runAllAndSave();
  const wanted = censusOf(name);
  assert.ok(wanted.charts > 0 && wanted.foldedAnswers > 0);

  let seen;
  await editor.command("Notebook: Focus First Cell");
  await eventually(async () => {
    await editor.scroll(20);
    seen = await editor.inOutputs(census);
    return JSON.stringify(seen) === JSON.stringify(wanted);
  }, 90);
  assert.deepEqual(seen, wanted);
}

async function tour(name, screens) {
  if (!process.env.CLINIMETRICS_SCREENSHOTS) return;
  await editor.command("Notebook: Focus First Cell");
  for (let screen = 0; screen < screens; screen++) {
    await editor.screenshot(`${name}-${screen}`);
    await editor.scroll(15);
  }
}

function inEditor(options) {
  before(async () => (editor = await Editor.open(workspace, options)));
  afterEach((test) => editor.screenshot(test.name.replaceAll(/\W+/g, "-")));
  after(() => editor.close());
}

writeNotebook("scratch.ipynb", 'var answers = Notebook.Study("shoulder").Visit("baseline").Responses("ases-p");');
fs.writeFileSync(path.join(workspace, "mine.study.json"), "");

describe("in a light theme", () => {
  inEditor({ theme: "Light Modern" });

  it("runs the first notebook", async () => {
    await runAllAndRead("00-start-here.ipynb");
    await tour("light", 8);
  });

  it("ends the kernel of a notebook that is closed", async () => {
    assert.equal(kernelParents().length, 1);
    await editor.command("View: Close All Editors");
    assert.ok(await eventually(() => kernelParents().length === 0, 30));
  });

  it("runs a cell before the set-up cell", async () => {
    await editor.openNotebook("scratch.ipynb");
    await editor.button("Run All").click();
    assert.ok(await editor.shows("Synthetic data."));
  });

  it("completes a name", async () => {
    await editor.type("answers");
    await editor.page.keyboard.type(".Sub", { delay: 100 });
    await editor.page.locator(".suggest-widget .monaco-list-row.focused", { hasText: "Subscale" }).waitFor();
    await editor.screenshot("completion");
    await editor.page.keyboard.press("Enter");
    await editor.page.locator(".view-line", { hasText: "answers.Subscale()" }).waitFor();
  });

  it("gives help on a call and on its arguments", async () => {
    await editor.page.keyboard.press("Control+Shift+Space");
    await editor.page.locator(".parameter-hints-widget", { hasText: "string name" }).waitFor();
    await editor.page.keyboard.type('"function"');
    await editor.page.keyboard.press("Escape");
    await editor.page.locator(".view-line").getByText("Subscale").hover();
    await editor.page.locator(".monaco-hover:visible", { hasText: /as\san\sanalysis\sshould\ssee/ }).waitFor();
  });

  it("underlines an error", async () => {
    await editor.type("var n = answers.RowCont;");
    await editor.page.locator(".squiggly-error").first().waitFor();
  });

  it("shows a mistyped item as its message alone", async () => {
    await editor.type('answers.Drop("ases_100")');
    await editor.button("Run All").click();
    assert.ok(await editor.shows("There is no item 'ases_100'. The nearest name is 'ases_10'."));
    assert.doesNotMatch(await editor.inOutputs(() => document.body.innerText), /Exception| at Clinimetrics/);
  });

  it("stops an endless loop, and runs again", async () => {
    await editor.type('Console.WriteLine("Looping"); while (true) { }');
    await editor.button("Run All").click();
    assert.ok(await editor.shows("Looping"));
    await editor.button("Interrupt").click();
    assert.ok(await editor.shows("Stopped."));

    await editor.type("var kept = Reliability.SpearmanBrown(0.25, 3); kept");
    await editor.button("Run All").click();
    assert.ok(await editor.shows("0.5"));
  });

  it("forgets its variables at a restart", async () => {
    await editor.button("Restart").click();
    await editor.type("kept");
    await editor.button("Run All").click();
    assert.ok(await editor.shows("If a cell above defines that name"));
  });

  it("completes a study file's settings", async () => {
    await editor.openFile("mine.study.json");
    await editor.page.locator(".editor-instance .view-lines:visible").first().click();
    await editor.page.keyboard.type('{"visitCol', { delay: 100 });
    const suggestion = editor.page.locator(".suggest-widget .monaco-list-row", { hasText: "visitColumn" });
    await editor.page.keyboard.press("Control+Space");
    await suggestion.waitFor();
  });
});

describe("in a dark theme", () => {
  inEditor({ theme: "Dark Modern" });

  it("runs the ASES-p's validation", async () => {
    await runAllAndRead("shoulder-06-ases-validation.ipynb");
    await tour("dark", 26);
    await editor.command("View: Close All Editors");
  });

  it("runs F# beside C#", async () => {
    await runAllAndRead("real-data.ipynb");
    assert.match(
      fs.readFileSync(pathOf("real-data.ipynb"), "utf8"),
      /Two kinds of reliability \(95% CI\)<\/figcaption>/,
    );
    await tour("fsharp", 12);
  });

  it("leaves no kernel when the editor's extensions crash", async () => {
    const [extensionHost] = kernelParents();
    process.kill(extensionHost, "SIGKILL");
    assert.ok(await eventually(() => kernelParents().length === 0, 30));
  });
});

describe("in a folder that is not trusted", () => {
  inEditor({ theme: "Light Modern", isTrusted: false });

  it("says why the saved outputs are not shown", async () => {
    await editor.openFile("00-start-here.ipynb");
    await editor.page.locator(".notifications-toasts", { hasText: "only in a folder that you trust" }).waitFor();
    const reasons = () =>
      [...document.querySelectorAll(".output")]
        .filter((output) => output.clientHeight > 0)
        .map((output) => getComputedStyle(output, "::before").content);
    assert.ok(await eventually(async () => /trust this folder/.test(await editor.inOutputs(reasons)), 30));
    await editor.scroll(12);
    assert.deepEqual(kernelParents(), []);
  });
});
