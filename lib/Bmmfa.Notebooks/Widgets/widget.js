// @ts-check
// What sliders and replays share: unpacking their data, and taking the place of their still image.

/** The keys that work a widget, which the editor around it must not act on as well. */
const ownKeys = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End", "PageUp", "PageDown", " ", "Enter"];

/**
 * An element. Strings among its children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * A range input over the numbers of `count` frames.
 * @param {string} label
 * @param {number} count
 * @param {(frame: number) => void} onMove
 */
function scrubber(label, count, onMove) {
  const range = make("input", { type: "range", min: 0, max: count - 1, "aria-label": label });
  range.addEventListener("input", () => onMove(range.valueAsNumber));
  return range;
}

/**
 * @param {string} packed JSON, deflated, in base 64
 * @returns {Promise<unknown>}
 */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), character => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

/**
 * Brings every copy of a figure on the page to life, once. If anything fails, the still stays.
 * @template Data
 * @param {string} id
 * @param {string} style
 * @param {(data: Data, figure: HTMLElement) => HTMLElement} build
 * @param {string} packed
 */
async function mount(id, style, build, packed) {
  const data = /** @type {Data} */ (await unpack(packed));
  for (const figure of document.querySelectorAll(`[data-figure="${id}"]:not([data-live])`)) {
    const still = figure.querySelector("img");
    if (!(figure instanceof HTMLElement) || !still) continue;
    const view = build(data, figure);
    view.classList.add("bmmfa-widget");
    // JupyterLab looks for this attribute before it acts on a key, and VS Code listens on the window.
    const host = make("div", { "data-lm-suppress-shortcuts": "true" });
    // A shadow root keeps the page's style sheets out.
    host.attachShadow({ mode: "open" }).append(make("style", {}, style), view);
    view.addEventListener("keydown", event => {
      const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.shiftKey);
      if (isPlain && ownKeys.includes(event.key)) event.stopPropagation();
    });
    still.after(host);
    still.style.display = "none";
    figure.dataset.live = "widget";
  }
}
