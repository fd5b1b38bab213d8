// Brings the page to life, and whatever the solver adds to it later.

function startFigures(root) {
  watchFilms(root);
  // A finger keeps a chart's static drawing, to scroll over it.
  if (hasMouse()) for (const figure of within('.chart', root)) onceNear(figure, () => drawChart(figure));
}

function addControls(root) {
  within('.exercise', root).forEach(startExercise);
  within('figure', root).forEach(startSliders);
  startFigures(root);
  offerToPresent(root);
}

function enliven(root) {
  addControls(root);
  typeset(root);
  fitWidths(root);
}

function startProgress() {
  const home = document.getElementById('progress');
  if (whyNoSolver || !(home || document.querySelector('.cell'))) return;
  if (home) startHomeProgress(home);
  addEventListener('progresschange', () => all('.score').forEach(showScore));
  store.ready = store.open().then((fault) => fault && home && reportStorage(fault));
  // Another tab may have changed it, or the chapter that the reader comes back from.
  for (const sign of ['storage', 'focus', 'pageshow']) addEventListener(sign, () => store.open());
}

// The solver starts while the page is still being read in, unless the reader pays for each byte.
if (!whyNoSolver && 'hasQuestions' in document.documentElement.dataset && !navigator.connection?.saveData) solver.ask({ do: 'wake' });
document.documentElement.classList.add('preparing');

addEventListener('DOMContentLoaded', () => {
  const main = document.querySelector('main');
  const narrow = matchMedia('(max-width: 60rem)');
  narrow.onchange = () => all('.menu details').forEach((menu) => { menu.open = !narrow.matches; });
  narrow.onchange();
  startProgress();
  startCells();
  addControls(main);
  if (main.querySelector('.prose')) rememberPlace();
  prepareInTurns().then(warmSolver);
  addEventListener('resize', () => fitWidths(main));
  main.addEventListener('toggle', ({ target }) => {
    if (!target.open || target.matches('.sliders')) return;
    typeset(target);
    fitWidths(target);
  }, true);
  addEventListener('beforeprint', () => {
    prepareAll();
    appendSolutions();
    for (const details of all('main details:not(.help > *, .sliders)')) details.open = true;
  });
  document.getElementById('theme').onclick = switchTheme;
  matchMedia('(prefers-color-scheme: dark)').onchange = recolourCharts;
});
