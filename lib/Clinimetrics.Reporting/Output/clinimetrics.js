// Draws each .cm-plot from the JSON inside it, and lets every figure be saved as SVG or PNG.
// It watches the page, because a notebook adds its outputs later and a report may hide some.
(() => {
  if (window.clinimetrics) return;

  const save = (address, name) => Object.assign(document.createElement("a"), { href: address, download: name }).click();

  const diagramImage = (svg, format) => new Promise((resolve) => {
    const address = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(new XMLSerializer().serializeToString(svg));
    if (format === "svg") return resolve(address);
    const image = new Image();
    image.onload = () => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 3 * image.width, height: 3 * image.height });
      const pen = canvas.getContext("2d");
      pen.fillStyle = "white";
      pen.fillRect(0, 0, canvas.width, canvas.height);
      pen.drawImage(image, 0, 0, canvas.width, canvas.height);
      resolve(canvas.toDataURL("image/png"));
    };
    image.src = address;
  });

  const addSaveButtons = (element, imageOf) => {
    const figure = element.closest("figure");
    const name = (figure.querySelector("figcaption")?.textContent ?? "chart").replace(/[^\p{L}\p{N}]+/gu, "-").toLowerCase();
    const bar = Object.assign(document.createElement("span"), { className: "cm-save" });
    for (const format of ["svg", "png"]) {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: "↓ " + format.toUpperCase() });
      button.onclick = async () => save(await imageOf(format), `${name}.${format}`);
      bar.append(button);
    }
    figure.prepend(bar);
  };

  const draw = (plot) => {
    plot.querySelector(".cm-undrawn")?.remove();
    const { data, layout = {} } = JSON.parse(plot.querySelector("script").textContent);
    const area = plot.appendChild(document.createElement("div"));
    if (layout.width > plot.clientWidth) delete layout.width;
    // Heat maps keep their cells legible and scroll, as a wide table does.
    const columns = data.find((trace) => trace.type === "heatmap")?.z[0]?.length ?? 0;
    area.style.minWidth = columns > 4 ? `${Math.min(700, 170 + 30 * columns)}px` : "";
    Plotly.newPlot(area, data, layout, { displaylogo: false, displayModeBar: false });
    addSaveButtons(plot, (format) => Plotly.toImage(area, { format, width: null, height: null, scale: format === "png" ? 3 : 1 }));
  };

  const drawOrExplain = (plot) => {
    try {
      draw(plot);
    } catch (error) {
      sizes.unobserve(plot);
      const textContent = `This chart could not be drawn: ${error.message}`;
      plot.append(Object.assign(document.createElement("p"), { className: "cm-undrawn", textContent }));
    }
  };

  const sizes = new ResizeObserver((changes) => {
    for (const { target } of changes) {
      if (target.clientWidth === 0) continue;
      const area = target.querySelector(".js-plotly-plot");
      if (area) Plotly.Plots.resize(area);
      else drawOrExplain(target);
    }
  });

  const seen = new WeakSet();
  const scan = (root) => {
    for (const element of root.querySelectorAll(".cm-plot, .cm-diagram")) {
      if (seen.has(element) || !element.firstElementChild) continue;
      seen.add(element);
      if (element.matches(".cm-plot")) sizes.observe(element);
      else addSaveButtons(element, (format) => diagramImage(element.querySelector("svg"), format));
    }
  };

  const start = () => {
    scan(document);
    new MutationObserver((changes) => {
      if (changes.some((change) => !change.target.closest?.(".cm-plot"))) scan(document);
    }).observe(document.body, { childList: true, subtree: true });
  };

  window.clinimetrics = { scan };
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();
})();
