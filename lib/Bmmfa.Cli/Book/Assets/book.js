// @ts-check
// The book's maths and controls. Every page can be read without them.

/** @param {string} id */
const control = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} selector */
const all = selector => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);

/**
 * A line may break after a formula, so the punctuation that follows moves inside it.
 * @param {Element} formula
 */
function takePunctuation(formula) {
  const next = formula.nextSibling;
  if (!(next instanceof Text)) return "";
  const [marks] = next.data.match(/^[.,;:]*/) ?? [""];
  next.deleteData(0, marks.length);
  return marks && `\\text{${marks}}`;
}

/** Markdig wraps each formula in \( \) or \[ \]. Only those are typeset, so dollar signs in data stay text. */
function typeset() {
  /** @type {{ render(tex: string, place: Element, options: object): void } | undefined} */
  const katex = Reflect.get(window, "katex");
  for (const formula of all(".math")) {
    const tex = (formula.textContent ?? "").trim().slice(2, -2);
    const displayMode = formula.matches("div, .display");
    katex?.render(displayMode ? tex : tex + takePunctuation(formula), formula, { displayMode, throwOnError: false });
  }
}

function offerThemes() {
  const root = document.documentElement;
  control("theme").addEventListener("click", () => {
    root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
    choices.set("theme", root.dataset.theme);
  });

  // Paper is white.
  let onScreen = root.dataset.theme;
  addEventListener("beforeprint", () => {
    onScreen = root.dataset.theme;
    root.dataset.theme = "light";
  });
  addEventListener("afterprint", () => { root.dataset.theme = onScreen; });
}

function offerFolding() {
  const button = control("fold");
  const listings = all("details.code:not(.aside)");
  /** @param {boolean} folded */
  const fold = folded => {
    for (const listing of listings) listing.toggleAttribute("open", !folded);
    button.setAttribute("aria-pressed", `${folded}`);
    button.textContent = folded ? "Show code" : "Hide code";
  };
  button.hidden = listings.length === 0;
  fold(choices.get("code") === "folded");
  button.addEventListener("click", () => {
    const folded = button.getAttribute("aria-pressed") !== "true";
    fold(folded);
    choices.set("code", folded ? "folded" : "shown");
  });
}

/** @param {HTMLElement} listing */
function offerCopying(listing) {
  const button = Object.assign(document.createElement("button"), { className: "copy", textContent: "Copy" });
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText((listing.textContent ?? "").trim());
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(listing);
      button.textContent = "Selected";
    }
    setTimeout(() => { button.textContent = "Copy"; }, 1500);
  });
  listing.before(button);
}

function offerMenu() {
  const button = control("menu");
  /** @param {boolean} open */
  const show = open => button.setAttribute("aria-expanded", `${open}`);
  button.addEventListener("click", () => show(button.getAttribute("aria-expanded") !== "true"));
  control("sidebar").addEventListener("click", () => show(false));
  addEventListener("keydown", event => event.key === "Escape" && show(false));
}

/** Marks in the sidebar the section that is being read. */
function followReading() {
  const links = all("#sidebar .sections a");
  /** @param {HTMLElement} link */
  const hasBegun = link => control(link.getAttribute("href")?.slice(1) ?? "").getBoundingClientRect().top < innerHeight / 3;
  const mark = () => {
    const current = links.findLast(hasBegun);
    for (const link of links) link.classList.toggle("reading", link === current);
  };
  addEventListener("scroll", mark, { passive: true });
  mark();
  control("sidebar").scrollTop = (all("#sidebar [aria-current]")[0]?.offsetTop ?? 0) - innerHeight / 3;
}

typeset();
offerThemes();
offerFolding();
all("details.code pre").forEach(offerCopying);
offerMenu();
followReading();
