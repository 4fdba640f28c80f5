// @ts-check
// What must be in place before the page is drawn.

/** The reader's choices. A browser may refuse storage to a page from disk, and then they last for one page. */
const choices = {
  /** @param {string} name */
  get(name) {
    try {
      return localStorage.getItem(`bmmfa-${name}`);
    } catch {
      return null;
    }
  },
  /**
   * @param {string} name
   * @param {string} value
   */
  set(name, value) {
    try {
      localStorage.setItem(`bmmfa-${name}`, value);
    } catch {
      // Nothing is remembered.
    }
  },
};

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function applyTheme() {
  document.documentElement.dataset.theme = choices.get("theme") ?? (systemIsDark.matches ? "dark" : "light");
}

applyTheme();
systemIsDark.addEventListener("change", applyTheme);

// Plotly.NET.Interactive's own outputs ask require.js for plotly.js. This hands them the book's copy.
Object.assign(window, {
  requirejs: Object.assign(() => {}, {
    config: () => (/** @type {string[]} */ _, /** @type {(plotly: unknown) => void} */ use) => use(Reflect.get(window, "Plotly")),
  }),
});
