// @ts-check
// Shows a figure's live chart in place of its still. The still stays until the chart has been drawn, so it is what the
// reader sees offline, without scripts, and after any failure.

/** @typedef {{ data: object[], layout?: { font?: object }, config?: object }} Chart */
/** @typedef {{ react(holder: Element, data: object[], layout: object, config: object): Promise<unknown> }} Plotly */

const page = /** @type {Window & { Plotly?: Plotly, bmmfaCharts?: Promise<Plotly> }} */ (window);

/**
 * Given `define`, plotly.js hands itself to require.js and not to the page, and an editor may load require.js at any
 * moment. So its text is run with that name hidden.
 * @param {string} source
 * @returns {Promise<Plotly>}
 */
async function loadPlotly(source) {
  if (!page.Plotly) {
    const script = document.createElement("script");
    script.text = `(function (define, exports, module) {${await (await fetch(source)).text()}\n})()`;
    document.head.append(script);
    script.remove();
  }
  if (!page.Plotly) throw new Error("plotly.js did not load");
  return page.Plotly;
}

/** @param {number[]} rgb */
const brightness = ([red, green, blue]) => 0.3 * red + 0.59 * green + 0.11 * blue;

/**
 * Every host gives a dark theme light text.
 * @param {Element} element
 */
const isDark = element => brightness(channels(getComputedStyle(element).color)) > 128;

/**
 * Red, green, blue and alpha; or nothing for a colour in another notation, which is left alone.
 * @param {string} colour
 */
function channels(colour) {
  if (colour === "white") return [255, 255, 255, 1];
  if (colour.startsWith("rgb")) return [...(colour.match(/[\d.]+/g) ?? []).map(Number), 1];
  if (!/^#(\w\w){3,4}$/.test(colour)) return [];
  const [red, green, blue, alpha = 255] = (colour.match(/\w\w/g) ?? []).map(pair => parseInt(pair, 16));
  return [red, green, blue, alpha / 255];
}

/**
 * A colour for a dark page: a white background is clear, greys are turned round, and deep colours are lightened.
 * @param {string} colour
 * @param {string} use Plotly's name for what it colours.
 */
function darkColour(colour, use) {
  const [red, green, blue, alpha] = channels(colour);
  if (alpha === undefined) return colour;
  const rgb = [red, green, blue];
  const level = brightness(rgb);
  if (level > 254 && use.endsWith("bgcolor")) return "rgba(0,0,0,0)";
  const isGrey = Math.max(...rgb) - Math.min(...rgb) < 24;
  const lift = Math.max(0, (120 - level) / (255 - level));
  const shown = rgb.map(part => Math.round(isGrey ? 255 - 0.82 * level : part + lift * (255 - part)));
  return `rgba(${shown},${alpha})`;
}

/**
 * A fresh copy of the chart, since Plotly writes into what it is given.
 * @param {Chart} chart
 * @param {boolean} dark
 * @returns {Chart}
 */
const themed = (chart, dark) => JSON.parse(JSON.stringify(chart), (key, value) =>
  dark && key.endsWith("color") && typeof value === "string" ? darkColour(value, key) : value);

/**
 * Keeps a chart drawn in the page's theme and at the figure's width.
 * @param {Plotly} plotly
 * @param {HTMLElement} still
 * @param {Chart} chart
 */
function keepDrawn(plotly, still, chart) {
  const figure = /** @type {HTMLElement} */ (still.parentElement);
  const holder = document.createElement("div");
  const hidden = "height:0;overflow:hidden;visibility:hidden";
  holder.style.cssText = hidden;
  still.after(holder);
  let drawnFor = "";

  async function draw() {
    const [width, dark] = [figure.clientWidth, isDark(figure)];
    if (!width || drawnFor === `${width} ${dark}`) return;
    drawnFor = `${width} ${dark}`;
    // A chart's text does not shrink with it, so on a narrow page the still reads better.
    const fits = width >= 0.7 * (parseFloat(figure.style.maxWidth) || 640);
    const { data, layout, config } = themed(chart, dark);
    const size = { width, height: Math.round(width * Number(still.dataset.shape)) };
    const modebar = { bgcolor: "rgba(0,0,0,0)", color: "#888", activecolor: dark ? "#eee" : "#222" };
    const font = dark ? { ...layout?.font, color: "#e3e3e3" } : layout?.font;
    let isDrawn = false;
    try {
      if (fits || still.tagName !== "IMG") {
        await plotly.react(holder, data, { modebar, ...layout, ...size, font }, { displaylogo: false, ...config });
        isDrawn = holder.querySelector(".main-svg") !== null;
      }
    } catch {
      // The still stays.
    }
    holder.style.cssText = isDrawn ? "" : hidden;
    still.style.display = isDrawn ? "none" : "";
    figure.dataset.live = isDrawn ? (dark ? "dark" : "light") : "";
  }

  // One drawing at a time.
  let last = Promise.resolve();
  const redraw = () => { last = last.then(draw); };
  new ResizeObserver(() => setTimeout(redraw)).observe(figure);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
  for (const root of [document.documentElement, document.body]) {
    new MutationObserver(redraw).observe(root, { attributes: true });
  }
  redraw();
}

/**
 * @param {string} id
 * @param {string} source
 * @param {Chart} chart
 */
async function showChart(id, source, chart) {
  const plotly = await (page.bmmfaCharts ??= loadPlotly(source)).catch(() => null);
  if (!plotly) {
    // The next figure tries again.
    page.bmmfaCharts = undefined;
    return;
  }
  for (const figure of document.querySelectorAll(`[data-figure="${id}"]:not([data-live])`)) {
    figure.setAttribute("data-live", "");
    keepDrawn(plotly, /** @type {HTMLElement} */ (figure.firstElementChild), chart);
  }
}
