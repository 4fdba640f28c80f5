// @ts-check
// Opens every page of the book from disk with no network, and works its controls.
// Usage: node check-book.js CHROMIUM ARTIFACTS
import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { checkFolding, checkMention, checkMenu, checkSearch, checkThemeAndPrint } from "./book-controls.js";
import { figureStates, isOutside, launch, settle } from "./browser.js";
import { checkReplay, checkSlider } from "./widgets.js";

/** @typedef {import("playwright-core").BrowserContextOptions} Options */

const Desk = { width: 1400, height: 1000 };
const Phone = { width: 375, height: 740 };

/** @type {{ name: string, options: Options, shows: RegExp }[]} */
const Views = [
  { name: "desk", options: { viewport: Desk }, shows: /^(widget|light chart)$/ },
  { name: "dark desk", options: { viewport: Desk, colorScheme: "dark" }, shows: /^(widget|dark chart)$/ },
  { name: "phone", options: { viewport: Phone }, shows: /^(widget|image)$/ },
];

const [executablePath, artifacts] = process.argv.slice(2);
const book = resolve(artifacts, "book");
const names = readdirSync(book).filter(name => name.endsWith(".html"));
const browser = await launch(executablePath);

/** @param {string} name */
const source = name => readFileSync(join(book, name), "utf8");

/** Runs in the page. */
function faults() {
  const all = (/** @type {string} */ selector) => [...document.querySelectorAll(selector)];
  const prose = all(".prose :is(p, li, td)").map(node => {
    const copy = /** @type {Element} */ (node.cloneNode(true));
    copy.querySelectorAll(".math, code, pre").forEach(part => part.remove());
    return copy.textContent ?? "";
  });
  /** @param {Element} tag */
  const isMisplaced = tag => {
    const range = new Range();
    range.selectNodeContents(tag.lastElementChild ?? tag);
    const number = range.getBoundingClientRect();
    const formula = tag.previousElementSibling?.getBoundingClientRect();
    const overlaps = formula && number.left < formula.right && number.top < formula.bottom - 4;
    return overlaps || number.right > innerWidth;
  };
  return [
    ...all(".katex-tag").filter(tag => tag.checkVisibility() && isMisplaced(tag))
      .map(tag => `the number ${tag.textContent} is on its formula, or out of sight`),
    ...prose.filter(text => /Select Kernel|Run All/.test(text)).map(text => `advice for an editor: ${text}`),
    ...prose.filter(text => /\$|\*\*/.test(text)).map(text => `markup left as text: ${text}`),
    ...all(".math").filter(formula => !formula.querySelector(".katex")).map(formula => `not typeset: ${formula.textContent}`),
    ...[...document.images].filter(image => !image.naturalWidth).map(image => `broken image: ${image.alt}`),
    ...all('[data-check="failed"]').map(check => `${check.textContent}`),
    ...document.documentElement.scrollWidth > innerWidth ? ["the page is wider than the window"] : [],
  ];
}

/** @param {string} href */
function isDead(href) {
  const path = fileURLToPath(href);
  const id = decodeURIComponent(new URL(href).hash.slice(1));
  return !existsSync(path) || (id !== "" && !readFileSync(path, "utf8").includes(` id="${id}"`));
}

/**
 * Opens a page, hands it to a test, and fails if meanwhile it reported an error or asked for the network.
 * @param {string} name
 * @param {Options} options
 * @param {(page: import("playwright-core").Page) => Promise<void>} test
 */
async function visit(name, options, test) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(120_000);
  /** @type {string[]} */
  const problems = [];
  await page.route(isOutside, route => {
    problems.push(`asks for ${route.request().url()}`);
    return route.abort();
  });
  page.on("console", message => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", error => problems.push(error.message));
  await page.goto(pathToFileURL(join(book, name)).href);
  await test(page);
  assert.deepEqual(problems, [], name);
  await page.close();
}

let figures = 0;
for (const name of names) {
  for (const view of Views) {
    await visit(name, view.options, async page => {
      const wrong = async () => Object.entries(await figureStates(page)).filter(([, state]) => !view.shows.test(state));
      assert.deepEqual(await settle(async () => (await wrong()).map(pair => pair.join(" is "))), [], `${name}, ${view.name}`);
      assert.deepEqual(await page.evaluate(faults), [], `${name}, ${view.name}`);
      const links = await page.evaluate(() => [...document.links].map(link => link.href));
      assert.deepEqual([...new Set(links)].filter(href => href.startsWith("file:")).filter(isDead), [], name);
    });
  }
  await visit(name, { javaScriptEnabled: false }, async page => {
    const count = await page.locator("[data-figure]").count();
    assert.equal(await page.locator("[data-figure] > img:visible").count(), count, `${name} without scripts`);
    figures += count;
  });
}
assert.ok(figures > 0);

const withSliders = names.filter(name => source(name).includes('data-widget="slider"'));
const withReplays = names.filter(name => source(name).includes('data-widget="replay"'));
assert.ok(withSliders.length > 0, "some chapter has a slider");
assert.ok(withReplays.includes("index.html") && source("index.html").includes('id="bounds"'), "the front page has both figures");
for (const name of withSliders) await visit(name, { viewport: Desk }, page => checkSlider(page, join(artifacts, "figures")));
for (const name of withReplays) await visit(name, { viewport: Desk }, page => checkReplay(page, join(artifacts, "figures")));
await visit(names[0], { viewport: Desk }, checkSearch);
await visit(names.filter(name => source(name).includes('class="result"'))[0], { viewport: Desk }, checkMention);
await visit(names[0], { viewport: Desk, permissions: ["clipboard-read", "clipboard-write"] }, checkFolding);
await visit(names[0], { viewport: Desk }, checkThemeAndPrint);
await visit(names[0], { viewport: Phone }, checkMenu);
await browser.close();
console.log(`book: ${names.length} pages, ${figures} figures, the replays, sliders, search and controls are ok`);
