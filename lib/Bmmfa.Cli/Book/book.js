// Markdig wraps each formula in \( \) or \[ \]. Only those are typeset, so dollar signs in data stay text.
for (const formula of window.katex ? document.querySelectorAll(".math") : []) {
  katex.render(formula.textContent.trim().slice(2, -2), formula, { displayMode: formula.tagName === "DIV", throwOnError: false });
}
