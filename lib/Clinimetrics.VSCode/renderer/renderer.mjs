// Gives a notebook's outputs their styles and plotly.js, so that no notebook has to carry them.
// `clinimetrics setup` puts clinimetrics.css and clinimetrics.js beside this file.

/** @param {string} name */
const address = (name) => new URL(name, import.meta.url).href;

/** @param {{ workspace: { isTrusted: boolean } }} context */
export function activate(context) {
  document.body.classList.toggle("cm-untrusted", !context.workspace.isTrusted);
  for (const name of ["clinimetrics.css", "theme.css"]) {
    document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href: address(name) }));
  }
  document.head.append(Object.assign(document.createElement("script"), { src: address("clinimetrics.js") }));
}
