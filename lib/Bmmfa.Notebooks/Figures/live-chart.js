// Swaps a figure's image for its live chart once plotly.js is there. Offline, or with scripts stripped, the image stays.
function (id, source, chart) {
  const draw = plotly => {
    for (const image of document.querySelectorAll(`[data-figure="${id}"] > img`)) {
      const holder = document.createElement("div");
      holder.style.cssText = `width:100%;height:${Math.round(640 * image.dataset.shape)}px`;
      image.after(holder);
      image.remove();
      plotly.newPlot(holder, chart.data, chart.layout, { responsive: true, displaylogo: false }).catch(() => holder.replaceWith(image));
    }
  };
  window.bmmfaPlotly ??= new Promise(resolve => {
    if (window.Plotly) resolve(window.Plotly);
    else if (window.define?.amd && window.require) window.require([source], loaded => resolve(loaded ?? window.Plotly), () => {});
    else document.head.append(Object.assign(document.createElement("script"), { src: source, onload: () => resolve(window.Plotly) }));
  });
  window.bmmfaPlotly.then(draw);
}
