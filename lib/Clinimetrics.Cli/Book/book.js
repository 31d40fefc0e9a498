// The book's behaviour: formulas, folding code, the menu on a narrow screen, and the ledger's filters.
for (const formula of document.querySelectorAll(".math")) {
  const tex = formula.textContent.trim().replace(/^\\[([]|\\[)\]]$/g, "");
  katex.render(tex, formula, { displayMode: formula.tagName === "DIV", throwOnError: false });
}

const menu = document.getElementById("menu");
const showMenu = (open) => menu.setAttribute("aria-expanded", document.body.classList.toggle("menu-open", open));
menu.onclick = () => showMenu(!document.body.classList.contains("menu-open"));
document.querySelector("nav").onclick = () => showMenu(false);
document.querySelector("nav [aria-current]")?.scrollIntoView({ block: "nearest" });

const fold = document.getElementById("fold");
if (fold) {
  let open = true;
  fold.onclick = () => {
    open = !open;
    for (const code of document.querySelectorAll("details.code:not(.setup)")) code.open = open;
    fold.textContent = open ? "Hide code" : "Show code";
  };
}

const filters = document.getElementById("filters");
if (filters) {
  const rows = [...document.querySelectorAll("#figures tbody tr")];
  const apply = () => {
    const words = filters.querySelector("input").value.toLowerCase().split(/\s+/);
    const chosen = [...filters.querySelectorAll("select")].filter((select) => select.value);
    for (const row of rows) {
      const text = row.textContent.toLowerCase();
      row.hidden = !chosen.every((select) => row.dataset[select.name] === select.value) || !words.every((word) => text.includes(word));
    }
    filters.querySelector("output").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} figures`;
  };
  filters.oninput = apply;
  apply();
}

// The ledger links to cells, and one may be folded away.
function unfoldTarget() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const folded = target?.closest("details:not([open])");
  if (folded) {
    folded.open = true;
    target.scrollIntoView();
  }
}
addEventListener("hashchange", unfoldTarget);
unfoldTarget();
