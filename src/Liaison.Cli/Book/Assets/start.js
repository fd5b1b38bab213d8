// Brings the page to life, and whatever the solver adds to it later.

const within = (selector, root) => [...(root.matches(selector) ? [root] : []), ...all(selector, root)];

function startFigures(root) {
  watchFilms(root);
  if (wantsInteractiveCharts()) for (const figure of within('.chart', root)) onceNear(figure, () => drawChart(figure));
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

// Not every browser keeps the reader's place when the page changes above it.
function keepingPlace(change) {
  const blocks = all('main > *');
  const held = blocks.find((block) => block.contains(document.activeElement) && isInSight(block)) ?? blocks.find((block) => block.getBoundingClientRect().bottom > 80);
  const top = held?.getBoundingClientRect().top;
  change();
  if (scrollY && held) scrollBy(0, held.getBoundingClientRect().top - top);
}

function isInSight(block) {
  const { top, bottom } = block.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

function prepare(blocks) {
  for (const block of blocks) {
    typeset(block);
    block.classList.add('ready');
  }
  blocks.forEach(fitWidths);
}

// Typesetting a chapter at once would freeze it for a second or more. What is in sight goes first, then a few blocks at a time.
// For the first seconds those give way to the solver, which a reader may be waiting for.
async function prepareInTurns() {
  const [formulasInATurn, yieldsUntil] = [40, performance.now() + 4000];
  for (let waiting; (waiting = all('main > :not(.ready)')).length;) {
    let count = 0;
    const seen = waiting.filter(isInSight);
    const yields = solver.waiting && performance.now() < yieldsUntil;
    const next = seen.length || yields ? seen : waiting.filter((block) => count < formulasInATurn && (count += 1 + all('.tex', block).length));
    if (next.length) keepingPlace(() => prepare(next));
    await new Promise((resolve) => { setTimeout(resolve, next.length ? 0 : 80); });
  }
  await document.fonts.ready;
  keepingPlace(() => fitWidths(document.querySelector('main')));
  document.documentElement.classList.remove('preparing');
}

const prepareAll = () => prepare(all('main > :not(.ready)'));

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
  prepareInTurns();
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
