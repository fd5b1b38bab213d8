// Typesets a page a little at a time, without moving what the reader is looking at.

// Not every browser keeps the reader's place when the page changes above it.
function keepingPlace(change) {
  const middle = document.elementFromPoint(innerWidth * 0.6, innerHeight / 2)?.closest('.question, .exercise > *, .prose > *, .cell > *');
  const held = [...all('main :focus'), ...all(':target'), middle, ...all('main > *')].find((part) => part && isInSight(part));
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

function returnToPlace() {
  const [blocks, { index, top }] = [all('main > *'), history.state ?? {}];
  if (!blocks[index]) return;
  // The browser would lay out those just above by itself, and push the place down.
  prepare(blocks.slice(Math.max(0, index - 6), index + 6));
  const drift = () => blocks[index].getBoundingClientRect().top - top;
  scrollBy(0, drift());
  // The formulas' fonts come a moment later, and move the lines a little.
  document.fonts.ready.then(() => Math.abs(drift()) < innerHeight / 2 && scrollBy(0, drift()));
}

// Left to itself, the browser comes back to the same height, which is another place while blocks wait to be typeset.
function rememberPlace() {
  const note = () => {
    const blocks = all('main > *');
    const index = blocks.findIndex(isInSight);
    history.replaceState(scrollY ? { index, top: blocks[index]?.getBoundingClientRect().top } : null, '');
  };
  let timer = 0;
  history.scrollRestoration = 'manual';
  addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = setTimeout(note, 150);
  });
  addEventListener('popstate', () => (history.state || location.hash ? returnToPlace() : scrollTo(0, 0)));
  returnToPlace();
}
