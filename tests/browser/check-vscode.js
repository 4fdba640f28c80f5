// @ts-check
// Opens the stored notebooks in real VS Code, finds every figure drawn, and works the replay and a slider.
// Usage: node check-vscode.js CHROMIUM VSCODE_FOLDER COURSE_FOLDER ARTIFACTS [NOTEBOOK...]
// ARTIFACTS is from a run of that course. Screenshots are written into it.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { answer, figureStates, isOutside, isPlotly, launch, requireJs, settle, storedFigures } from "./browser.js";
import { goTo, openNotebook, scroll, serve } from "./vscode.js";
import { checkReplay, checkSlider } from "./widgets.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Frame} Frame */
/**
 * @typedef {object} Setting
 * @property {string} name
 * @property {"light" | "dark"} theme
 * @property {string} charts what each chart must show
 * @property {true} [isOffline]
 * @property {true} [isRequireLate]
 * @property {true} [isSampled] one notebook is enough, since another setting shows every figure in this theme
 */

/** @type {Setting[]} */
const Settings = [
  { name: "light", theme: "light", charts: "light chart" },
  { name: "dark", theme: "dark", charts: "dark chart", isSampled: true },
  { name: "offline", theme: "light", charts: "image", isOffline: true },
  { name: "late require.js", theme: "dark", charts: "dark chart", isRequireLate: true },
];

const [executablePath, installation, course, artifacts, ...chosen] = process.argv.slice(2);
const folder = join(course, "notebooks");
const names = chosen.length ? chosen : readdirSync(folder).filter(name => name.endsWith(".ipynb"));
const withCharts = names.filter(name => storedFigures(join(folder, name)).some(figure => !figure.widget));
const plotly = readFileSync(join(artifacts, "book/assets/plotly.min.js"), "utf8");
const address = await serve(installation);
const browser = await launch(executablePath);
const seenLanguages = new Set();

/** @param {Setting} setting */
async function openWindow(setting) {
  const context = await browser.newContext({ colorScheme: setting.theme, viewport: { width: 1400, height: 1100 } });
  context.setDefaultTimeout(120_000);
  await context.route(isOutside, async route => {
    if (setting.isOffline || !isPlotly(new URL(route.request().url()))) return route.abort();
    if (setting.isRequireLate) await route.request().frame().addScriptTag({ content: requireJs });
    return answer(route, plotly);
  });
  const page = await context.newPage();
  await page.goto(`${address}/?folder=${encodeURIComponent(resolve(course))}`);
  await page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  return page;
}

/**
 * Reads down a notebook, and waits at each figure until it is as it should be.
 * @param {Page} page
 * @param {string} name
 * @param {Setting} setting
 */
async function checkFigures(page, name, setting) {
  const figures = storedFigures(join(folder, name));
  const frame = await openNotebook(page, name);
  for (const { id, cell, widget } of figures) {
    const expected = widget ? "widget" : setting.charts;
    const problems = await settle(async () => {
      await goTo(page, cell);
      const state = (await figureStates(frame))[id];
      return state === expected ? [] : [`${id} is ${state ?? "not there"}, not ${expected}`];
    });
    assert.deepEqual(problems, [], `${name}, ${setting.name}`);
    assert.equal(await page.locator(".unicode-highlight").count(), 0, `${name} has yellow boxes`);

    // The Jupyter extension runs only cells whose language VS Code takes for C#.
    const languages = await page.locator(".code-cell-row [data-mode-id]").evaluateAll(
      editors => editors.filter(editor => editor.checkVisibility()).map(editor => editor.getAttribute("data-mode-id")));
    for (const language of languages) seenLanguages.add(language);
  }
  if (setting.isRequireLate && withCharts.includes(name)) assert.equal(await frame.evaluate("typeof define"), "function");
  return figures.length;
}

/**
 * Brings the first widget of a kind to the top of the window, and works it.
 * @param {Page} page
 * @param {string} kind
 * @param {(frame: Frame, figures: string) => Promise<void>} check
 * @param {Setting} setting
 */
async function checkWidget(page, kind, check, setting) {
  const all = names.flatMap(name => storedFigures(join(folder, name)).map(figure => ({ name, ...figure })));
  const [{ name, cell }] = all.filter(figure => figure.widget === kind);
  const frame = await openNotebook(page, name);
  const widget = frame.locator(`[data-widget=${kind}]`).first();
  assert.deepEqual(await settle(async () => {
    if (!await widget.locator("input[type=range]").isVisible()) {
      await goTo(page, cell);
      return [`the ${kind} is not there`];
    }
    const top = (await widget.boundingBox())?.y ?? 0;
    if (top > 150 && top < 330) return [];
    await scroll(page, Math.round((top - 240) / 100));
    return [`the ${kind} is at ${top}`];
  }), []);
  await page.screenshot({ path: join(artifacts, "screenshots", `vscode-${kind}-${setting.name}.png`) });
  await check(frame, join(artifacts, "figures"));
  assert.equal(await page.locator(".tab.dirty").count(), 0, `the ${kind}'s keys changed the notebook`);
}

for (const setting of Settings) {
  const page = await openWindow(setting);
  try {
    let figures = 0;
    const read = setting.isSampled ? withCharts.slice(0, 1) : names;
    for (const name of read) figures += await checkFigures(page, name, setting);
    assert.ok(figures > 0);
    assert.deepEqual([...seenLanguages], ["csharp"]);
    await checkWidget(page, "replay", checkReplay, setting);
    await checkWidget(page, "slider", checkSlider, setting);
    console.log(`VS Code, ${setting.name}: ${figures} figures in ${read.length} notebooks, the replay and a slider are ok`);
  } catch (error) {
    await page.screenshot({ path: join(artifacts, "screenshots", "vscode-failure.png") });
    throw error;
  }
  await page.context().close();
}
await browser.close();
process.exit(0);
