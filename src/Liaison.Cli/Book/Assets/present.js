// Projects a chapter, or one derivation, as on a blackboard: a step a key press, with the diagram beside the steps.

const isFormula = (part) => part?.matches('p') && part.textContent === part.querySelector('.display')?.textContent;
// Details that come before a step's formulas stay folded; others hide a step or a solution, and are gone through.
const isAside = (part) => part?.matches('details') && isFormula(part.nextElementSibling);
const stopsOf = (block) => all('p, li, blockquote, details, table, pre, h4, tbody:has(> :nth-child(5)) > tr + tr', block)
  .filter((stop) => !isAside(stop.parentElement.closest('details')));

// The counts of stops that are visible after each key press. A sentence comes with the formulas under it.
function pauses(block) {
  const stops = stopsOf(block);
  const opensParent = (stop) => stop.parentElement.matches('li, blockquote') && !stop.previousElementSibling && !stop.previousSibling?.textContent.trim();
  const followsOn = (stop) => isFormula(stop) || isAside(stop) || stop.matches('table') || stop.previousElementSibling?.matches('.caption');
  const starts = stops.flatMap((stop, index) => (index && !followsOn(stop) && !opensParent(stop) ? [index] : []));
  return [...starts, stops.length];
}

// The diagram that each cell is about: the last one drawn of the mechanism that its code names, directly or through a variable.
function diagramsOfCells() {
  const [ofName, ofCell] = [new Map(), new Map()];
  for (const cell of all('main .cell')) {
    const { code } = cell.dataset;
    const names = code.replace(/"[^"]*"/g, '').match(/(?<![.\w])[a-z]\w*/g) ?? [];
    const drawn = /(Diagram|Animate|View)\(/.test(code) && all('figure', cell).at(-1);
    for (const [, name, rest] of code.matchAll(/var (\w+) =([^;]*)/g)) ofName.set(name, ofName.get(rest.match(/\w+/)?.[0]));
    const owner = names.find((name) => ofName.has(name));
    if (drawn && owner && (code.includes('Diagram(') || !ofName.get(owner))) ofName.set(owner, drawn);
    ofCell.set(cell, names.map((name) => ofName.get(name)).find(Boolean));
  }
  return ofCell;
}

// A step is the blocks on the board, how many stops of the last are shown, and the figure in view.
function stepsOfPage() {
  const [steps, diagrams] = [[], diagramsOfCells()];
  let [title, board, figure] = [null, [], null];
  for (const block of all('main > .prose > *, .cell:not(.own) > :is(.csharp, .output), .exercise > :is(.statement, figure), .question > .asked')) {
    if (block.matches('h1, h2, h3')) {
      [title, board, figure] = [block, [], block.matches('h3') ? figure : null];
      if (block.matches('h1')) steps.push({ source: block, title, board, isCover: true });
    } else if (block.matches('figure')) {
      figure = block;
      steps.push({ source: block, title, board, figure, isPicture: true });
    } else {
      if (block.matches('.statement')) [board, figure] = [[], null];
      board = [...board, block];
      if (block.matches('.csharp') && block.parentElement.querySelector('.output')) continue;
      const beside = (block.matches('.worked') && !block.parentElement.querySelector('figure') && diagrams.get(block.parentElement)) || figure;
      // A formula set apart belongs to the sentence before it.
      if (isFormula(block) && board.length > 1 && steps.at(-1)?.source === board.at(-2)) steps.pop();
      for (const shown of pauses(block)) steps.push({ source: block, title, board, figure: beside, shown });
    }
  }
  return steps;
}

function layoutOf({ isCover, isPicture, figure }) {
  if (isCover || isPicture) return isCover ? 'cover' : 'picture-only';
  const box = figure?.querySelector('svg').viewBox.baseVal;
  // A long, low drawing would be tiny beside the steps.
  return !box ? '' : box.width / box.height > 1.5 * innerWidth / innerHeight ? 'figure-above' : 'figure-beside';
}

function copyOf(block) {
  const copy = block.cloneNode(true);
  for (const choice of all('.choices button', copy)) choice.replaceWith(...choice.childNodes);
  for (const part of all('button, textarea, [data-holds=plotly], details.sliders, .interactive', copy)) part.remove();
  for (const drawing of all('figure[data-values] > svg', copy)) drawing.style.height = '';
  for (const bar of all('.liaison-scrubber', copy)) bar.replaceChildren();
  for (const details of [copy, ...all('details', copy)].filter((part) => part.matches('details') && !isAside(part))) details.open = true;
  for (const part of [copy, ...all('[id]', copy)]) part.removeAttribute('id');
  return copy;
}

// Shrinks what is too wide, and a step that is too tall, then scrolls older steps off the top. Returns how far the new step was narrowed.
function fitBoard(board, first) {
  const last = board.lastElementChild;
  let least = 1;
  last.style.zoom = '';
  for (const box of all('.tex.display, table, pre.output', board)) {
    box.style.fontSize = '';
    for (let size = 1, tries = 0; box.scrollWidth > box.clientWidth + 1 && tries < 4; tries++) {
      size *= 0.98 * box.clientWidth / box.scrollWidth;
      box.style.fontSize = `${size}em`;
      if (box.getBoundingClientRect().bottom > first.getBoundingClientRect().top) least = Math.min(least, size);
    }
  }
  const height = () => last.getBoundingClientRect().bottom - first.getBoundingClientRect().top;
  for (let zoom = 0.95; height() > 0.92 * board.clientHeight && zoom > 0.3; zoom -= 0.05) last.style.zoom = zoom;
  board.scrollTop = board.scrollHeight;
  return least;
}

function present(steps, at) {
  const [title, board, side, count] = ['title', 'board', 'side', 'count'].map((className) => element('div', { className }));
  const control = (text, ariaLabel, onclick) => button(text, onclick, { ariaLabel, title: ariaLabel });
  const progress = element('progress', { max: steps.length, ariaHidden: true });
  const controls = element('div', { className: 'controls' }, progress, count, control('←', say('previous'), () => show(at - 1)),
    control('→', say('next'), () => show(at + 1)), control('◐', document.getElementById('theme').title, switchTheme), control('✕', say('leave'), close));
  const stage = element('div', { id: 'stage', role: 'dialog', ariaModal: true, ariaLabel: document.title, tabIndex: -1 }, title, side, board, controls);
  const behind = [...document.body.children];
  const listening = new AbortController();
  let inView = null;

  function show(index) {
    at = Math.max(0, Math.min(steps.length - 1, index));
    const step = steps[at];
    stage.className = layoutOf(step);
    title.replaceChildren(...(step.title ? copyOf(step.title).childNodes : []));
    if (step.figure !== inView) {
      inView = step.figure;
      side.replaceChildren(...(inView ? [copyOf(inView)] : []));
      all('figure', side).forEach(startSliders);
      typeset(side);
      watchFilms(side);
    }
    board.replaceChildren(...step.board.slice(-6).map(copyOf));
    if (step.shown !== undefined) {
      const stops = stopsOf(board.lastElementChild);
      for (const stop of stops.slice(step.shown)) stop.hidden = true;
      const first = steps[at - 1]?.source === step.source ? stops[steps[at - 1].shown] : board.lastElementChild;
      if (fitBoard(board, first) < 0.6 && stage.className === 'figure-beside') {
        stage.className = 'figure-above';
        fitBoard(board, first);
      }
    }
    count.textContent = `${at + 1} / ${steps.length}`;
    progress.value = at + 1;
  }

  function close() {
    listening.abort();
    stage.remove();
    for (const part of behind) part.inert = false;
    filmsInSight.forEach(playOrHold);
    if (document.fullscreenElement) document.exitFullscreen();
    steps[at].source.scrollIntoView({ block: 'center' });
  }

  function onKey(event) {
    const isTheControls = event.target.matches('input') ? /^(Arrow|Home|End)/.test(event.key)
      : event.target.matches('button') && [' ', 'Enter'].includes(event.key);
    const isTyped = event.target.matches('[type=number]') && !['Escape', 'PageUp', 'PageDown'].includes(event.key);
    if (isTheControls || isTyped || event.ctrlKey || event.altKey || event.metaKey) return;
    if (['ArrowRight', 'ArrowDown', 'PageDown', ' ', 'Enter'].includes(event.key)) show(at + 1);
    else if (['ArrowLeft', 'ArrowUp', 'PageUp', 'Backspace'].includes(event.key)) show(at - 1);
    else if (event.key === 'Home') show(0);
    else if (event.key === 'End') show(steps.length - 1);
    else if (event.key === 'Escape') close();
    // The start button of a remote sends F5, which would reload the page.
    else if (event.key !== 'F5') return;
    event.preventDefault();
  }

  for (const part of behind) part.inert = true;
  filmsInSight.forEach(playOrHold);
  document.body.append(stage);
  stage.onclick = (event) => event.target.closest('button, input, a, summary, .sliders') || (event.preventDefault(), show(at + 1));
  stage.onpointerup = (event) => event.target.matches('[type=number]') || setTimeout(() => stage.focus());
  addEventListener('keydown', onKey, listening);
  addEventListener('resize', () => show(at), listening);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || close(), listening);
  document.documentElement.requestFullscreen?.().catch(() => {});
  stage.focus();
  show(at);
}

// A solution is no step of its chapter, and is presented with its exercise's figure.
function stepsOfOne(worked) {
  const exercise = worked.closest('.exercise');
  if (!exercise) return stepsOfPage().filter((step) => step.source === worked);
  const [title, figure] = [worked.closest('.question').querySelector('.asked > p'), exercise.querySelector('figure')];
  return pauses(worked).map((shown) => ({ source: worked, title, figure, shown }));
}

function offerToPresent(root) {
  const start = document.getElementById('present');
  if (!start) return;
  start.onclick = () => {
    prepareAll();
    const steps = stepsOfPage();
    if (steps.length) present(steps, Math.max(0, steps.findIndex((step) => step.source.getBoundingClientRect().bottom > 80)));
  };
  for (const worked of within('.worked', root).filter((block) => pauses(block).length > 2)) {
    const onclick = () => present(stepsOfOne(worked).map((step) => ({ ...step, board: [worked] })), 0);
    worked.prepend(button(start.textContent, onclick, { title: say('present-this') }));
  }
}
