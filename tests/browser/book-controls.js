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

  await page.locator("#search").fill("LOWER BOUND");
  assert.match(await page.locator("#found a").first().innerText(), /lower/i);

  // A section's own heading finds it.
  const heading = await page.locator("main h2[id]").first().innerText();
  await page.locator("#search").fill(heading);
  const results = await page.locator("#found a").evaluateAll(links => links.map(link => link.getAttribute("href")));
  const place = results.findIndex(href => href?.startsWith(`${page.url().split("/").at(-1)}#`));
  assert.ok(place >= 0, `“${heading}” is not found`);
  for (let k = 0; k <= place; k++) await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  assert.ok(await page.locator("h2:target").innerText());
}

/**
 * A mention of a result leads to its statement.
 * @param {Page} page
 */
export async function checkMention(page) {
  const mention = page.locator("a.result:visible").first();
  const address = await mention.getAttribute("href");
  await mention.click();
  await page.waitForURL(/#state-/);
  const name = await page.locator("blockquote :target > .statement-name").innerText();
  const [kind, number] = address?.split("#state-")[1].split("-") ?? [];
  assert.ok(name.toLowerCase().startsWith(kind) && name.toLowerCase().includes(number), `${address} leads to ${name}`);
}

/** @param {Page} page */
export async function checkFolding(page) {
  const listings = page.locator("main > details.code pre:visible");
  const count = await listings.count();
  await page.locator("details[open] button.copy").first().click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "#!import setup.dib");

  await page.locator("details.code[open] > summary").first().click();
  assert.equal(await listings.count(), count - 1);
  await page.locator("#fold").click();
  assert.equal(await listings.count(), 0);
  await page.reload();
  assert.equal(await listings.count(), 0, "the choice is remembered");
  await page.locator("#fold").click();
  assert.equal(await listings.count(), count, "showing the code leaves the asides folded");

  await page.locator("details.aside > summary").first().click();
  assert.equal(await listings.count(), count + 1);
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
  const link = sidebar.locator(".sections a").last();
  const title = await link.innerText();
  await link.click();
  assert.equal(await sidebar.isVisible(), false);
  assert.equal(await page.locator("h2:target").innerText(), title);
}
