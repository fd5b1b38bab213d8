// The reader's progress: a chapter's score, the home page's summary, and the file that carries it to another browser.

const progressFormat = { name: 'liaison-progress', version: 1, mostMegabytes: 5 };
const answerKey = (exercise, stamp) => `answer/${exercise}/${stamp}`;
const marks = { correct: '✓', incorrect: '✗', unreadable: '✗', unanswered: '○' };

const questionsOf = (card) => card.stamps.map((stamp, index) => (
  { card, number: index + 1, verdict: store.items.get(answerKey(card.name, stamp))?.verdict ?? 'unanswered' }));
const countRight = (questions) => questions.filter(({ verdict }) => verdict === 'correct').length;
const anchorOf = ({ card, number }) => `#${encodeURIComponent(card.name)}-${number}`;

function saveProgress() {
  const text = JSON.stringify({ format: progressFormat.name, version: progressFormat.version, items: Object.fromEntries(store.items) }, null, 1);
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  element('a', { href, download: `liaison-${new Date().toISOString().slice(0, 10)}.json` }).click();
}

// An editor may have saved it again as UTF-16, or in a Western code page.
function decoded(bytes) {
  const encoding = bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  // One stray byte must not garble every other accent.
  const isWestern = text.includes('\ufffd') && !/[^\0-\x7f\ufffd]/.test(text);
  return isWestern ? new TextDecoder('windows-1252').decode(bytes) : text;
}

// Returns what to tell the reader. Of two versions of an item the later stays, so loading an old file loses nothing.
async function loadProgress(file) {
  if (file.size > progressFormat.mostMegabytes * 1e6) return say('large-progress', file.name, progressFormat.mostMegabytes);
  const saved = await file.arrayBuffer().then((bytes) => JSON.parse(decoded(new Uint8Array(bytes)))).catch(() => null);
  if (saved?.format === progressFormat.name && saved.version > progressFormat.version) return say('later-progress', file.name);
  const items = Object.entries(saved?.items ?? {});
  if (saved?.format !== progressFormat.name || !items.every(([key, item]) => isItem(key, item))) return say('not-progress', file.name);
  const newer = items.filter(([key, item]) => !(store.items.get(key)?.time > item.time));
  await Promise.all(newer.map(([key, item]) => store.set(key, item)));
  dispatchEvent(new Event('progresschange'));
  return say('loaded', file.name, newer.length, items.length - newer.length);
}

async function eraseProgress() {
  if (!confirm(say('forget-sure'))) return;
  await Promise.all([...store.items.keys()].map((key) => store.set(key, null)));
  dispatchEvent(new Event('progresschange'));
}

// Once a page: the reader may close it and work on.
function reportStorage(fault) {
  if (document.getElementById('notice')) return;
  const notice = element('aside', { id: 'notice', ariaLabel: say('progress') }, element('p', { role: 'alert' }, say(fault)),
    button(say('save'), saveProgress), button(say('close'), () => { notice.hidden = true; }));
  document.body.append(notice);
}

function showScore(box) {
  const cards = dataOf(box, 'cards');
  const mark = (question) => element('a', {
    href: anchorOf(question), className: question.verdict, ariaLabel: `${say('question', question.number)}: ${say(question.verdict)}`,
  }, marks[question.verdict]);
  const row = (card) => element('li', {}, element('span', {}, card.title), element('span', {}, ...questionsOf(card).map(mark)));
  const questions = cards.flatMap(questionsOf);
  box.replaceChildren(box.firstElementChild, element('p', { className: 'caption' }, say('score', countRight(questions), questions.length)),
    element('ul', {}, ...cards.map(row)));
}

function showChapterProgress({ tile, questions }) {
  tile.querySelector('.done')?.remove();
  if (questions.every(({ verdict }) => verdict === 'unanswered')) return;
  const text = say('right-of', countRight(questions), questions.length);
  tile.append(element('p', { className: 'done' }, element('progress', { max: questions.length, value: countRight(questions), ariaHidden: true }), text));
}

function missedIn({ tile, questions }) {
  const chapter = tile.querySelector('h3 a');
  const link = (question) => element('li', {},
    element('a', { href: chapter.getAttribute('href') + anchorOf(question) }, `${question.card.title}, ${say('question', question.number)}`));
  const missed = questions.filter(({ verdict }) => marks[verdict] === marks.incorrect);
  return missed.length ? [element('li', {}, chapter.textContent, element('ul', {}, ...missed.map(link)))] : [];
}

function startHomeProgress(section) {
  const [summary, missed, outcome] = [element('p'), element('div', { className: 'missed' }), element('p', { role: 'status' })];
  const picker = element('input', { type: 'file', accept: '.json,application/json', hidden: true });
  picker.onchange = async () => {
    if (picker.files.length) outcome.textContent = await loadProgress(picker.files[0]);
    picker.value = '';
  };
  const [save, erase] = [button(say('save'), saveProgress), button(say('forget'), eraseProgress)];
  const tools = element('p', { className: 'tools' }, save, button(say('load'), () => picker.click()), erase, picker);
  section.append(element('h2', {}, say('progress')), summary, missed, tools, outcome);
  addEventListener('progresschange', () => {
    const chapters = all('.cards > li').map((tile) => ({ tile, questions: dataOf(tile, 'cards').flatMap(questionsOf) }));
    const [questions, again] = [chapters.flatMap((chapter) => chapter.questions), chapters.flatMap(missedIn)];
    const hasBegun = questions.some(({ verdict }) => verdict !== 'unanswered');
    chapters.forEach(showChapterProgress);
    summary.textContent = hasBegun ? say('progress-some', countRight(questions), questions.length) : say('progress-none');
    missed.replaceChildren(...(again.length ? [element('h3', {}, say('try-again')), element('ul', {}, ...again)] : []));
    save.hidden = erase.hidden = !store.items.size;
    section.hidden = false;
  });
}
