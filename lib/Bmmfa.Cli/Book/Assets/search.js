// @ts-check
// Finds the sections that hold every word that the reader types.

/** @typedef {{ address: string, chapter: string, section: string, text: string, code: string }} Entry */

const searchBox = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const found = /** @type {HTMLElement} */ (document.getElementById("found"));
const MostResults = 20;

/**
 * A heading counts most and code least, and the words count more when they stand together. 0 is no match.
 * @param {Entry} entry
 * @param {string} phrase
 */
function score(entry, phrase) {
  const fields = [
    { text: entry.section || entry.chapter, weight: 12 },
    { text: entry.text, weight: 2 },
    { text: entry.code, weight: 1 },
  ];
  /** @param {string} part */
  const weigh = part => fields.reduce((sum, { text, weight }) =>
    sum + weight * Math.sqrt(text.toLowerCase().split(part).length - 1), 0);
  const words = phrase.split(" ").map(weigh);
  return words.includes(0) ? 0 : Math.min(...words) + 10 * weigh(phrase);
}

/**
 * @param {string} tag
 * @param {...(string | Node)} content Strings stay text.
 */
function element(tag, ...content) {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

/**
 * The words around the first match.
 * @param {Entry} entry
 * @param {string} phrase
 */
function excerpt(entry, phrase) {
  for (const part of [phrase, ...phrase.split(" ")]) {
    for (const text of [entry.text, entry.code]) {
      const start = text.toLowerCase().indexOf(part);
      if (start < 0) continue;
      const end = start + part.length;
      const before = start > 50 ? `…${text.slice(start - 50, start)}` : text.slice(0, start);
      return element("span", before, element("mark", text.slice(start, end)), `${text.slice(end, end + 90)}…`);
    }
  }
  return element("span", `${entry.text.slice(0, 140)}…`);
}

function search() {
  const phrase = searchBox.value.trim().toLowerCase().replace(/\s+/g, " ");
  found.hidden = phrase === "";
  if (found.hidden) return;
  /** @type {Entry[]} */
  const entries = Reflect.get(window, "bookIndex");
  const matches = entries.map(entry => ({ entry, points: score(entry, phrase) })).filter(match => match.points > 0);
  const links = matches.sort((a, b) => b.points - a.points).slice(0, MostResults).map(({ entry }) => {
    const place = entry.section ? [element("b", entry.section), element("small", entry.chapter)] : [element("b", entry.chapter)];
    return Object.assign(element("a", ...place, excerpt(entry, phrase)), { href: entry.address });
  });
  found.replaceChildren(...(links.length ? links : [element("p", `Nothing has “${searchBox.value.trim()}”.`)]));
}

/** @param {KeyboardEvent} event */
function steer(event) {
  const stops = [searchBox, ...found.querySelectorAll("a")];
  const at = stops.findIndex(stop => stop === event.target);
  if (event.key === "ArrowDown") stops[at + 1]?.focus();
  else if (event.key === "ArrowUp") stops[at - 1]?.focus();
  else if (event.key === "Enter" && at === 0) stops[1]?.click();
  else if (event.key === "Escape") {
    searchBox.focus();
    found.hidden = true;
  } else return;
  event.preventDefault();
}

searchBox.addEventListener("input", search);
searchBox.addEventListener("focus", search);
searchBox.parentElement?.addEventListener("keydown", steer);
addEventListener("click", event => {
  if (event.target !== searchBox) found.hidden = true;
});
addEventListener("keydown", event => {
  if (event.key !== "/" || event.target === searchBox) return;
  event.preventDefault();
  searchBox.focus();
});
