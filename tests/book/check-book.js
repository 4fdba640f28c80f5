// Opens every page of the book from disk in headless Chromium.
// Usage: node check-book.js CHROMIUM BOOK_FOLDER
import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const [executablePath, folder] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
const pages = readdirSync(folder).filter(name => name.endsWith(".html"));
let failed = 0, charts = 0, formulas = 0;

/** Runs in the page. */
function inspect() {
  const all = selector => [...document.querySelectorAll(selector)];
  const prose = all("main > p, main li, main td, details > p").filter(node => !node.closest(".output")).map(node => {
    const copy = node.cloneNode(true);
    copy.querySelectorAll(".math, code").forEach(part => part.remove());
    return copy.textContent;
  });
  return {
    figures: all("[data-figure]").length,
    drawn: all("[data-figure]").filter(figure => figure.querySelector(".scatterlayer .trace, .heatmaplayer image")).length,
    formulas: all(".math").length,
    typeset: all(".math .katex").length,
    untypeset: prose.filter(text => text.includes("$")),
    brokenImages: all("img").filter(image => !image.naturalWidth).length,
    failedChecks: all('[data-check="failed"]').length,
    overflows: document.documentElement.scrollWidth > innerWidth,
    links: all("a[href]").map(link => link.href).filter(href => href.startsWith("file:")),
  };
}

for (const name of pages) {
  const problems = [], url = pathToFileURL(resolve(folder, name)).href;
  const page = await browser.newPage();
  await page.route(address => !["file:", "data:", "blob:"].includes(address.protocol), route => {
    problems.push(`asks for ${route.request().url()}`);
    return route.abort();
  });
  page.on("console", message => message.type() === "error" && problems.push(`console: ${message.text()}`));
  page.on("pageerror", error => problems.push(`script: ${error.message}`));
  await page.goto(url, { waitUntil: "networkidle" });
  await page.waitForFunction(() => document.readyState === "complete");
  const seen = await page.evaluate(inspect);
  if (seen.drawn !== seen.figures) problems.push(`${seen.drawn} of ${seen.figures} charts are drawn`);
  if (seen.typeset !== seen.formulas) problems.push(`${seen.typeset} of ${seen.formulas} formulas are typeset`);
  if (seen.brokenImages || seen.failedChecks) problems.push(`${seen.brokenImages} broken images, ${seen.failedChecks} failed checks`);
  if (seen.overflows) problems.push("the page is wider than the window");
  problems.push(...seen.untypeset.map(text => `maths left as text: ${text}`));
  problems.push(...seen.links.filter(href => !existsSync(fileURLToPath(href))).map(href => `dead link: ${href}`));

  const plain = await browser.newPage({ javaScriptEnabled: false, offline: true });
  await plain.goto(url);
  await plain.locator("nav.turn, main > dl, .gallery").last().waitFor({ state: "attached" });
  if (await plain.locator("[data-figure] > img:visible").count() !== seen.figures) problems.push("an image is missing with JavaScript off");
  await Promise.all([page.close(), plain.close()]);

  charts += seen.drawn;
  formulas += seen.typeset;
  failed += problems.length ? 1 : 0;
  problems.forEach(problem => console.error(`${name}: ${problem}`));
}
await browser.close();
console.log(`book: ${pages.length} pages, ${charts} charts, ${formulas} formulas; ${failed} pages have problems`);
process.exit(failed || !charts || !formulas ? 1 : 0);
