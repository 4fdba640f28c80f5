// @ts-check
// Opens the stored notebooks in real VS Code, finds every figure drawn, and works the replay and a slider.
// Usage: node check-vscode.js CHROMIUM VSCODE_FOLDER COURSE_FOLDER ARTIFACTS [NOTEBOOK...]
// ARTIFACTS is from a run of that course. Screenshots are written into it.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { answer, figureStates, isOutside, isPlotly, isWidget, launch, requireJs, settle, storedFigures } from "./browser.js";
import { openNotebook, quickOpen, scroll, serve } from "./vscode.js";
import { checkReplay, checkSlider } from "./widgets.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Frame} Frame */
/** @typedef {{ name: string, theme: "light" | "dark", charts: string, isOffline?: true, isRequireLate?: true }} Setting */

/** @type {Setting[]} */
const Settings = [
  { name: "light", theme: "light", charts: "light chart" },
  { name: "dark", theme: "dark", charts: "dark chart" },
  { name: "offline", theme: "light", charts: "image", isOffline: true },
  { name: "late require.js", theme: "dark", charts: "dark chart", isRequireLate: true },
];

const [executablePath, installation, course, artifacts, ...chosen] = process.argv.slice(2);
const folder = join(course, "notebooks");
const names = chosen.length ? chosen : readdirSync(folder).filter(name => name.endsWith(".ipynb"));
const plotly = readFileSync(join(artifacts, "book/assets/plotly.min.js"), "utf8");
const address = await serve(installation);
const browser = await launch(executablePath);

/**
 * @param {Setting} setting
 * @param {number} height
 */
async function openWindow(setting, height) {
  const context = await browser.newContext({ colorScheme: setting.theme, viewport: { width: 1500, height } });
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
 * Scrolls through a notebook until each of its figures has been seen as it should be.
 * @param {Page} page
 * @param {string} name
 * @param {Setting} setting
 */
async function checkFigures(page, name, setting) {
  const awaited = new Map([...storedFigures(join(folder, name))].map(([id, html]) => [id, isWidget(html) ? "widget" : setting.charts]));
  const count = awaited.size;
  const frame = await openNotebook(page, name);
  const problems = await settle(async () => {
    const states = await figureStates(frame);
    for (const [id, expected] of awaited) if (states[id] === expected) awaited.delete(id);
    if (![...awaited.keys()].some(id => id in states)) await scroll(page, 30);
    return [...awaited].map(([id, expected]) => `${id} is ${states[id] ?? "not there"}, not ${expected}`);
  });
  assert.deepEqual(problems, [], `${name}, ${setting.name}`);
  if (setting.isRequireLate) assert.equal(await frame.evaluate("typeof define"), "function");
  assert.equal(await page.locator(".unicode-highlight").count(), 0, `${name} has yellow boxes`);
  return count;
}

/**
 * Brings the first widget of a kind to the top of the window, and works it.
 * @param {Page} page
 * @param {string} kind
 * @param {(frame: Frame, figures: string) => Promise<void>} check
 * @param {Setting} setting
 */
async function checkWidget(page, kind, check, setting) {
  const name = names.find(one => readFileSync(join(folder, one), "utf8").includes(`data-widget=\\"${kind}`));
  assert.ok(name, `no notebook has a ${kind}`);
  const frame = await openNotebook(page, name);
  const widget = frame.locator(`[data-widget=${kind}]`).first();
  assert.deepEqual(await settle(async () => {
    const top = await widget.count() ? (await widget.boundingBox())?.y : undefined;
    if (top !== undefined && top > 100 && top < 330) return [];
    await scroll(page, Math.round(((top ?? 700) - 215) / 125));
    return [`the ${kind} is not in view`];
  }), []);
  await page.screenshot({ path: join(artifacts, "screenshots", `vscode-${kind}-${setting.name}.png`) });
  await check(frame, join(artifacts, "figures"));
  assert.equal(await page.locator(".tab.dirty").count(), 0, `the ${kind}'s keys changed the notebook`);
}

for (const setting of Settings) {
  const page = await openWindow(setting, 3000);
  try {
    let figures = 0;
    for (const name of names) figures += await checkFigures(page, name, setting);
    assert.ok(figures > 0);
    await page.setViewportSize({ width: 1400, height: 1100 });
    await checkWidget(page, "replay", checkReplay, setting);
    await checkWidget(page, "slider", checkSlider, setting);
    await quickOpen(page, ">View: Close All Editors");
    console.log(`VS Code, ${setting.name}: ${figures} figures in ${names.length} notebooks, the replay and a slider are ok`);
  } catch (error) {
    await page.screenshot({ path: join(artifacts, "screenshots", "vscode-failure.png") });
    throw error;
  }
  await page.context().close();
}
await browser.close();
process.exit(0);
