// Draws the charts, and lets only what is in sight move.

const ink = () => getComputedStyle(document.body).color;
const prefersStill = matchMedia('(prefers-reduced-motion: reduce)');

// A chart starts as its static drawing, which stays if Plotly cannot be loaded.
async function drawChart(figure) {
  const [drawing, given] = [figure.querySelector('svg'), dataOf(figure, 'plotly')];
  const keeper = figure.dataset.values ? solver : cellSolver;
  if (!window.Plotly) await loadScript('plotly.js').catch(() => {});
  const { data, layout } = given.kept ? await keeper.ask({ do: 'plotly', ...given }, { parts: ['shared', 'charts'] }) : given;
  if (!window.Plotly || !data || !drawing.isConnected || figure.querySelector('.interactive')) return;
  if (layout.scene && !element('canvas').getContext('webgl')) return;
  const plot = element('div', { className: 'interactive', role: 'img', ariaLabel: drawing.ariaLabel });
  // As tall as the drawing that it replaces, so that the page does not jump.
  layout.height = Math.max(layout.scene ? 480 : 320, drawing.getBoundingClientRect().height);
  plot.style.height = `${layout.height}px`;
  layout.font.color = ink();
  drawing.after(plot);
  Plotly.newPlot(plot, data, layout, { responsive: true, displaylogo: false, modeBarButtonsToRemove: ['select2d', 'lasso2d'] });
}

// Plotly listens to the window, and so would keep a chart that has left the page.
function releaseCharts(root) {
  for (const plot of all('.interactive', root)) {
    Plotly.purge(plot);
    plot.remove();
  }
}

function recolourCharts() {
  for (const plot of all('main .interactive')) Plotly.relayout(plot, { 'font.color': ink() });
}

const filmsIn = (root) => all('svg', root).filter((svg) => svg.querySelector('[dur]'));
const filmsInSight = new Set();
// Those that the page has paused, and will start again. One that the reader paused is not among them.
const heldFilms = new WeakSet();

function playOrHold(film) {
  if (filmsInSight.has(film) && !film.closest('[inert]')) {
    if (heldFilms.delete(film) && !prefersStill.matches) film.unpauseAnimations();
  } else if (!film.animationsPaused()) {
    heldFilms.add(film);
    film.pauseAnimations();
  }
}

const filmWatcher = new IntersectionObserver((entries) => {
  for (const { target: film, isIntersecting } of entries) {
    filmsInSight[isIntersecting ? 'add' : 'delete'](film);
    playOrHold(film);
    if (!film.isConnected) filmWatcher.unobserve(film);
  }
});

function watchFilms(root) {
  for (const film of filmsIn(root)) {
    playOrHold(film);
    // The pictures of cards move under the pointer only.
    const card = film.closest('.cards > li');
    if (!card) filmWatcher.observe(film);
    card?.addEventListener('pointerenter', () => prefersStill.matches || film.unpauseAnimations());
    card?.addEventListener('pointerleave', () => film.pauseAnimations());
  }
  liaisonScrubbers(root);
}

prefersStill.onchange = () => prefersStill.matches && filmsInSight.forEach((film) => film.pauseAnimations());
