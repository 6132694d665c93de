// The export buttons of tables, charts and inlined SVG.
document.addEventListener('click', event => {
  const button = event.target.closest('button[data-export]');
  if (!button) return;
  const { export: name, text, chart, svg } = button.dataset;
  if (text !== undefined) {
    flowproof.download(name, name.endsWith('.csv') ? 'text/csv' : 'application/x-tex', text);
  } else if (chart) {
    flowproof.download(name, 'image/svg+xml', flowproof.printable(chart));
  } else {
    const drawing = document.getElementById(svg).querySelector('svg');
    flowproof.download(name, 'image/svg+xml', new XMLSerializer().serializeToString(drawing));
  }
});
