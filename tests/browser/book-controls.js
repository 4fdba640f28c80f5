// @ts-check
// Works the book's own controls. Each check throws on the first fault.
import assert from "node:assert/strict";
import { figureStates, settle } from "./browser.js";

/** @typedef {import("playwright-core").Page} Page */

/** @param {Page} page */
export async function checkSearch(page) {
  await page.keyboard.press("/");
  await page.keyboard.type("<b>nowhere</b>");
  assert.equal(await page.locator("#found").textContent(), "Nothing has “<b>nowhere</b>”.");

  await page.locator("#search").fill("PINSKER");
  assert.match(await page.locator("#found a").first().innerText(), /Pinsker/);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL(/(07|11)-.*\.html#./);
  const heading = page.locator("h2:target");
  assert.ok(await heading.isVisible());
  assert.match(await page.locator("main").innerText(), /Pinsker/);

  // From there, a mention leads to its statement.
  await page.locator("a.result", { hasText: /^Theorem 4$/ }).first().click();
  await page.waitForURL(/07-.*#state-theorem-4$/);
  assert.match(await page.locator("blockquote :target").innerText(), /^Theorem 4/);
}

/** @param {Page} page */
export async function checkFolding(page) {
  const listings = page.locator("main > details.code pre:visible");
  const count = await listings.count();
  await page.locator("button.copy").first().click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "#!import setup.dib");

  await page.locator("details.code > summary").first().click();
  assert.equal(await listings.count(), count - 1);
  await page.locator("#fold").click();
  assert.equal(await listings.count(), 0);
  await page.reload();
  assert.equal(await listings.count(), 0, "the choice is remembered");
  await page.locator("#fold").click();
  assert.equal(await listings.count(), count);
}

/** @param {Page} page */
export async function checkThemeAndPrint(page) {
  /** @param {RegExp} expected */
  const allShow = async expected => assert.deepEqual(
    await settle(async () => Object.values(await figureStates(page)).filter(state => !expected.test(state))), []);

  await page.locator("#theme").click();
  await allShow(/^(widget|dark chart)$/);
  await page.emulateMedia({ media: "print" });
  await allShow(/^image$/);
  assert.equal(await page.locator(".bar:visible, #sidebar:visible").count(), 0);
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(255, 255, 255)");
}

/** @param {Page} page */
export async function checkMenu(page) {
  const sidebar = page.locator("#sidebar");
  assert.equal(await sidebar.isVisible(), false);
  await page.locator("#menu").click();
  const link = sidebar.locator(".sections a").nth(2);
  const title = await link.innerText();
  await link.click();
  assert.equal(await sidebar.isVisible(), false);
  assert.equal(await page.locator("h2:target").innerText(), title);
}
