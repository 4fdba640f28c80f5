// @ts-check
// What the browser tests share: a Chromium that reaches nothing but this machine, and a look at a page's figures.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page | import("playwright-core").Frame} Frame */

/** The real require.js, which the Polyglot extension loads at a time of its choosing. */
export const requireJs = readFileSync(createRequire(import.meta.url).resolve("requirejs/require.js"), "utf8");

/** @param {string} executablePath */
export const launch = executablePath => chromium.launch({
  executablePath,
  args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});

/** @param {URL} address */
export const isOutside = address => address.protocol.startsWith("http") && address.hostname !== "127.0.0.1";

/** @param {URL} address */
export const isPlotly = address => address.hostname === "cdn.plot.ly";

/**
 * Answers a request for plotly.js as its own server does.
 * @param {import("playwright-core").Route} route
 * @param {string} body
 */
export const answer = (route, body) =>
  route.fulfill({ body, contentType: "text/javascript", headers: { "access-control-allow-origin": "*" } });

/**
 * What each figure shows: "widget", "light chart", "dark chart", "image", "blank", or several of those at once.
 * It is "out of view" while its host hides it whole, as VS Code does with outputs that are far from the window.
 * It goes by what is on the screen, and not by what our script says that it did.
 * @param {Frame} frame
 * @returns {Promise<Record<string, string>>}
 */
export const figureStates = frame => frame.evaluate(() => {
  /** @param {Element | null} part */
  const isSeen = part => !!part?.checkVisibility({ visibilityProperty: true }) && part.getBoundingClientRect().height > 0;

  /** @param {Element} figure */
  function stateOf(figure) {
    if (!figure.checkVisibility({ visibilityProperty: true })) return "out of view";
    const states = [];
    const image = /** @type {HTMLImageElement | null} */ (figure.querySelector(":scope > img"));
    if (isSeen(image) && image?.naturalWidth) states.push("image");
    const widget = [...figure.children].find(child => child.shadowRoot)?.shadowRoot;
    if (widget && isSeen(widget.querySelector("input[type=range]"))) states.push("widget");
    const label = figure.querySelector(".main-svg .xtick text");
    const hasData = figure.querySelector(".main-svg :is(.trace, .heatmaplayer image)");
    if (label && hasData && isSeen(label.closest(".main-svg"))) {
      const green = Number(getComputedStyle(label).fill.match(/\d+/g)?.[1]);
      states.push(green > 128 ? "dark chart" : "light chart");
    }
    return states.join(" and ") || "blank";
  }

  const figures = [...document.querySelectorAll("[data-figure]")];
  return Object.fromEntries(figures.map(figure => [figure.getAttribute("data-figure"), stateOf(figure)]));
});

/**
 * Asks until there is nothing to complain of or the patience runs out, and returns the last complaints.
 * @param {() => Promise<string[]>} complaints
 */
export async function settle(complaints, patience = 120_000) {
  const deadline = Date.now() + patience;
  for (;;) {
    const left = await complaints();
    if (left.length === 0 || Date.now() > deadline) return left;
    await new Promise(resume => setTimeout(resume, 250));
  }
}

/**
 * The figures that a notebook stores, each with the number of its cell, from 0.
 * @param {string} path
 * @returns {{ id: string, html: string, cell: number, widget?: string }[]}
 */
export function storedFigures(path) {
  /** @type {{ cells: { outputs?: { data?: Record<string, string | string[]> }[] }[] }} */
  const notebook = JSON.parse(readFileSync(path, "utf8"));
  return notebook.cells.flatMap(({ outputs = [] }, cell) => outputs.flatMap(output => {
    const html = [output.data?.["text/html"] ?? []].flat().join("");
    const [, id, widget] = html.match(/<figure [^>]*data-figure="([^"]+)"(?: data-widget="(\w+)")?/) ?? [];
    return id ? [{ id, html, cell, widget }] : [];
  }));
}
