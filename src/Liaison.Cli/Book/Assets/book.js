// Typesets the formulas, draws the charts, and runs the theme button.

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const element = (tag, properties = {}, ...children) => {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
};

function typeset() {
  if (!window.katex) return;
  for (const formula of all('.tex')) {
    katex.render(formula.textContent, formula, { displayMode: formula.matches('.display'), throwOnError: false, strict: 'ignore' });
  }
}

// A formula a little too wide is shrunk; what is still too wide scrolls, by the keyboard too.
function fitWidths() {
  const formulas = all('main .tex.display');
  for (const formula of formulas) formula.style.fontSize = '';
  const ratios = formulas.map((formula) => formula.clientWidth / formula.scrollWidth);
  formulas.forEach((formula, index) => {
    if (ratios[index] < 1) formula.style.fontSize = `${Math.max(0.7, ratios[index] - 0.02)}em`;
  });
  for (const box of all('main :is(.tex.display, table, pre)').filter((box) => box.scrollWidth > box.clientWidth)) box.tabIndex = 0;
}

const ink = () => getComputedStyle(document.body).color;

// A chart starts as its static drawing, and becomes interactive as it nears the screen. A finger keeps the drawing, to scroll over it.
function drawCharts() {
  if (!window.Plotly || matchMedia('(pointer: coarse)').matches) return;
  const watcher = new IntersectionObserver((entries) => {
    for (const { target: figure } of entries.filter((entry) => entry.isIntersecting)) {
      watcher.unobserve(figure);
      const { data, layout } = JSON.parse(figure.querySelector('script').textContent);
      if (layout.scene && !element('canvas').getContext('webgl')) continue;
      const plot = element('div', { className: 'interactive', role: 'img', ariaLabel: figure.querySelector('svg').ariaLabel });
      // As tall as the drawing that it replaces, so that the page does not jump.
      layout.height = Math.max(layout.scene ? 480 : 320, figure.offsetHeight);
      plot.style.height = `${layout.height}px`;
      layout.font.color = ink();
      figure.append(plot);
      Plotly.newPlot(plot, data, layout, { responsive: true, displaylogo: false, modeBarButtonsToRemove: ['select2d', 'lasso2d'] });
    }
  }, { rootMargin: '600px' });
  for (const figure of all('main .chart')) watcher.observe(figure);
}

function recolourCharts() {
  for (const plot of all('main .interactive')) Plotly.relayout(plot, { 'font.color': ink() });
}

function switchTheme() {
  const root = document.documentElement;
  const isDark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
  try {
    localStorage.theme = root.dataset.theme;
  } catch {
    // Without storage the choice holds for this page alone.
  }
  recolourCharts();
}

// The pictures of cards move under the pointer only.
function calmAnimations() {
  const films = (root) => all('svg', root).filter((svg) => svg.querySelector('[dur]'));
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) films(document).forEach((svg) => svg.pauseAnimations());
  for (const card of all('.cards > li')) {
    card.onpointerenter = () => films(card).forEach((svg) => svg.unpauseAnimations());
    card.onpointerleave = () => films(card).forEach((svg) => svg.pauseAnimations());
    card.onpointerleave();
  }
}

addEventListener('DOMContentLoaded', () => {
  const narrow = matchMedia('(max-width: 60rem)');
  narrow.onchange = () => all('.menu details').forEach((menu) => { menu.open = !narrow.matches; });
  narrow.onchange();
  typeset();
  document.fonts.ready.then(fitWidths);
  addEventListener('resize', fitWidths);
  addEventListener('toggle', fitWidths, true);
  addEventListener('beforeprint', () => all('main details').forEach((details) => { details.open = true; }));
  liaisonScrubbers(document);
  calmAnimations();
  document.getElementById('theme').onclick = switchTheme;
  matchMedia('(prefers-color-scheme: dark)').onchange = recolourCharts;
  if (window.Plotly) drawCharts();
  else document.getElementById('plotly')?.addEventListener('load', drawCharts);
});
