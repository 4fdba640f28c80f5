// @ts-check
// Shows one of the frames that the library drew, chosen by a range input.

/**
 * @typedef {object} SliderData
 * @property {string} parameter its name, as HTML that the library escaped
 * @property {number} start
 * @property {boolean} isWide
 * @property {{ value: string, title: string, notes: string, svg: string }[]} frames
 */

/**
 * @param {SliderData} data
 * @param {HTMLElement} figure
 */
function sliderView({ parameter, start, isWide, frames }, figure) {
  const name = make("span");
  name.innerHTML = parameter;
  const widest = Math.max(...frames.map(frame => frame.value.length));
  const value = make("output", { style: `min-width:${widest}ch`, "aria-live": "off" });
  const range = scrubber(name.textContent ?? "", frames.length, show);
  const drawing = make("div", { class: "drawing", role: "img" });

  /** @param {number} number */
  function show(number) {
    const frame = frames[number];
    range.valueAsNumber = number;
    range.setAttribute("aria-valuetext", frame.value);
    value.textContent = frame.value;
    drawing.innerHTML = frame.svg;
    drawing.setAttribute("aria-label", frame.title);
    // Panels scroll sideways on a phone, where they would otherwise be too small to read.
    if (isWide) drawing.firstElementChild?.setAttribute("style", "min-width:640px");
    rewrite("figcaption [data-title]", frame.title);
    rewrite("figcaption [data-notes]", frame.notes);
  }

  /**
   * Text that stays the same is left alone, with any links that the page has put into it.
   * @param {string} selector
   * @param {string} text
   */
  function rewrite(selector, text) {
    const part = figure.querySelector(selector);
    if (part && part.textContent !== text) part.textContent = text;
  }

  show(start);
  // The control stands above the caption, whose length may change under the reader's hand.
  const control = make("div", { class: "control" },
    make("span", { class: "setting" }, name, " = ", value),
    make("small", {}, frames[0].value), range, make("small", {}, frames[frames.length - 1].value));
  return make("div", { class: "bmmfa-slider", style: isWide ? "" : "max-width:560px" }, control, drawing);
}
