// Keeps the chosen theme over a reload. A classic script, so that it runs before the first paint.
try {
  const chosen = localStorage.getItem('flowproof.theme');
  if (chosen) document.documentElement.dataset.theme = chosen;
  document.addEventListener('flowproof:theme', () => {
    const { theme } = document.documentElement.dataset;
    if (theme) localStorage.setItem('flowproof.theme', theme);
  });
} catch {
  // With storage blocked, the theme follows the system.
}
