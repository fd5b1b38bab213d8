// Gives each question its field, its keys and its verdict. ExerciseHtml.cs writes the rest, which needs no script.

// What a key shows, what it types, and how far the caret then steps back.
const signKeys = () => [
  { label: element('span', { className: 'tex' }, '\\dot{\\square}'), types: '\'', title: say('key-rate'), spoken: say('key-rate') },
  ...[['√', '√()', 1], ['□²', '²'], ['( )', '()', 1], ['/'], ['−', '-'], ['+'], ['='],
    ['cos', 'cos()', 1], ['sin', 'sin()', 1], ['tan', 'tan()', 1], ['π'], ['°']]
    .map(([label, types = label, back]) => ({ label, types, back })),
  { label: say('new-line'), types: '\n', title: say('key-line') },
];

function typeInto(field, { types, back = 0 }) {
  // Run together, two names would be read as one.
  const gap = /^\p{L}/u.test(types) && /[\p{L}\p{N}']$/u.test(field.value.slice(0, field.selectionStart)) ? ' ' : '';
  field.focus();
  // Unlike setRangeText, this can be undone.
  document.execCommand('insertText', false, gap + types);
  field.setSelectionRange(field.selectionEnd - back, field.selectionEnd - back);
}

// A row is one stop of the Tab key, and the arrows move along it.
function rowOfKeys(keys, field) {
  const made = keys.map((key, index) => button(key.label, () => typeInto(field, key),
    { tabIndex: index ? -1 : 0, title: key.title ?? '', ariaLabel: key.spoken ?? null, onmousedown: (event) => event.preventDefault() }));
  const onkeydown = (event) => made[made.indexOf(event.target) + { ArrowLeft: -1, ArrowRight: 1 }[event.key]]?.focus();
  return element('div', { role: 'toolbar', ariaLabel: say('keys'), onkeydown }, ...made);
}

class Question {
  constructor(box, exercise) {
    Object.assign(this, { box, exercise, number: Number(box.dataset.question), choices: [] });
    this.key = answerKey(exercise.name, box.dataset.stamp);
    const hasChoices = box.querySelector('.choices');
    this.field = plainField({
      rows: 1, enterKeyHint: 'go', ariaLabel: say('answer', this.number), placeholder: say(hasChoices ? 'placeholder-choice' : 'placeholder'),
    });
    this.reading = element('div', { className: 'reading' });
    this.outcome = element('div', { className: 'outcome', role: 'status' });
    this.row = element('div', { className: 'answer' }, this.field, button(say('check'), () => this.check()));
    box.querySelector('.asked').after(this.row, this.reading, this.outcome);
    if (hasChoices) this.offer(hasChoices);
    this.listen();
  }

  listen() {
    const preview = latestOnly(() => this.preview());
    let [timer, wantsLine] = [0, false];
    this.field.onfocus = () => {
      if (!this.choices.length) this.showKeys();
      if (!this.field.value) this.prepare();
    };
    this.field.oninput = () => {
      this.show();
      this.outcome.replaceChildren();
      this.remember({ typed: this.field.value });
      clearTimeout(timer);
      if (!this.choices.length) timer = setTimeout(preview, 200);
    };
    // A phone's keyboard tells of Enter only by the line break that it is about to insert.
    this.field.onkeydown = (event) => { wantsLine = event.shiftKey; };
    this.field.addEventListener('beforeinput', (event) => {
      if (!['insertLineBreak', 'insertParagraph'].includes(event.inputType) || wantsLine) return;
      event.preventDefault();
      clearTimeout(timer);
      this.check();
    });
  }

  offer(list) {
    const takesSeveral = list.matches('.several');
    const choose = (chosen) => {
      const isIn = (choice) => (takesSeveral ? (choice.ariaPressed === 'true') !== (choice === chosen) : choice === chosen);
      this.field.value = this.choices.filter(isIn).map((choice) => choice.value).join(', ');
      this.field.oninput();
      if (!takesSeveral) this.check();
    };
    this.choices = all('li', list).map((item) => {
      const choice = button('', () => choose(choice), { value: item.dataset.letter, ariaPressed: 'false' });
      choice.append(...all(':scope > p', item).flatMap((paragraph) => [...paragraph.childNodes]));
      item.replaceChildren(choice);
      return choice;
    });
    if (takesSeveral) list.after(element('p', { className: 'aside' }, say('choose-several')));
  }

  // One question has the keys at a time. Their leaving must not pull the field from under the finger.
  showKeys() {
    if (this.box.querySelector('.keypad')) return;
    const letters = [...this.exercise.keys.content.cloneNode(true).children]
      .map((key) => ({ label: key.firstChild, types: key.dataset.types, title: key.title }));
    const rows = [letters, signKeys()].filter((keys) => keys.length).map((keys) => rowOfKeys(keys, this.field));
    const keypad = element('div', { className: 'keypad' }, ...rows);
    keepingPlace(() => {
      document.querySelector('.keypad')?.remove();
      this.row.after(keypad);
      typeset(keypad);
    });
  }

  // The field grows with its text, and the buttons follow it.
  show() {
    const letters = this.field.value.toLowerCase().split(/[\s,;()]+/);
    for (const choice of this.choices) choice.ariaPressed = String(letters.includes(choice.value));
    this.field.style.height = '';
    if (this.field.scrollHeight > this.field.clientHeight) this.field.style.height = `${this.field.scrollHeight + 2}px`;
  }

  ask(action, answer) {
    return solver.ask({ do: action, exercise: this.exercise.origin, question: this.number, answer });
  }

  // Has the question solved, and the marking code loaded, while the reader thinks.
  prepare() {
    this.preparing ??= this.ask('read', '2');
  }

  remember(changes) {
    store.set(this.key, { ...store.items.get(this.key), number: this.number, time: Date.now(), ...changes });
  }

  async preview() {
    const typed = this.field.value;
    const { html = '' } = typed.trim() && !this.outcome.hasChildNodes() ? await this.ask('read', typed) : {};
    if (typed !== this.field.value) return;
    this.reading.replaceChildren(parse(html));
    typeset(this.reading);
  }

  async check() {
    const typed = this.field.value;
    if (!typed.trim()) return this.field.focus();
    this.outcome.replaceChildren(element('p', { className: 'waiting' }, say(solver.has('solver') ? 'checking' : 'starting')));
    const { verdict, html, refusal } = await this.ask('mark', typed);
    if (verdict) this.record(typed, verdict);
    if (typed === this.field.value) this.tell(verdict, verdict ? parse(html) : element('p', {}, refusal));
  }

  record(checked, verdict, more) {
    this.remember({ typed: this.field.value, checked, verdict, ...more });
    dispatchEvent(new Event('progresschange'));
  }

  tell(verdict, content) {
    const said = element('div', { className: 'verdict' }, content);
    if (verdict) said.dataset.verdict = verdict;
    this.box.classList.add('tried');
    this.outcome.replaceChildren(said);
    typeset(said);
  }

  // A question that a new version of the book has changed keeps the answer typed at its number, but not the verdict.
  restore(siblings) {
    const isOrphan = ([key, item]) => key.startsWith(answerKey(this.exercise.name, ''))
      && item.number === this.number && !siblings.some((other) => other.key === key);
    const own = store.items.get(this.key);
    const typed = (own ?? [...store.items].find(isOrphan)?.[1])?.typed;
    if (!typed || this.field.value) return;
    this.field.value = typed;
    this.show();
    if (own?.verdict && own.checked === typed) {
      this.tell(own.verdict, element('p', {}, say(own.verdict)));
      onceNear(this.box, () => this.markAgain(typed, own.time));
    }
  }

  // Only the verdict's word is stored: its reasons come from today's solver.
  async markAgain(typed, time) {
    const { verdict, html } = await this.ask('mark', typed);
    if (!verdict || typed !== this.field.value) return;
    this.record(typed, verdict, { time });
    this.tell(verdict, parse(html));
  }
}

// A drill remembers which problem it is at, and files each problem's answers apart.
async function poseProblem(section, seed) {
  const { html, refusal } = await solver.ask({ do: 'pose', exercise: { ...dataOf(section, 'origin'), seed } });
  const fresh = html && parse(html).firstElementChild;
  if (!fresh) {
    section.querySelector('.tools [role=status]').textContent = refusal;
    return;
  }
  const hadFocus = section.contains(document.activeElement);
  store.set(`drill/${section.dataset.name}`, { typed: `${seed}` });
  fresh.dataset.isChosen = '';
  section.replaceWith(fresh);
  enliven(fresh);
  if (!hadFocus) return;
  Object.assign(fresh, { tabIndex: -1 }).focus({ preventScroll: true });
  if (fresh.getBoundingClientRect().top < 0) fresh.scrollIntoView();
}

function startDrill(section) {
  const [seed, status] = [Number(section.dataset.seed), element('span', { role: 'status' })];
  const next = () => {
    status.textContent = say('running');
    poseProblem(section, seed + 1);
  };
  section.append(element('p', { className: 'tools' }, button(say('new-problem'), next), status));
  store.ready.then(() => {
    const reached = Number(store.items.get(`drill/${section.dataset.name}`)?.typed);
    const isBehind = Number.isInteger(reached) && reached !== seed && !('isChosen' in section.dataset) && !section.closest('.edited');
    if (isBehind) poseProblem(section, reached);
  });
}

function startExercise(section) {
  if (whyNoSolver) {
    section.querySelector('.question').before(element('p', { className: 'aside' }, say(whyNoSolver)));
    return;
  }
  const { name, seed } = section.dataset;
  const exercise = { name: seed ? `${name}#${seed}` : name, origin: dataOf(section, 'origin'), keys: section.querySelector('.keys') };
  const questions = all('.question:not(.faulty)', section).map((box) => new Question(box, exercise));
  store.ready.then(() => questions.forEach((question) => question.restore(questions)));
  if (seed) startDrill(section);
  onceNear(section, () => solver.waiting || questions[0]?.prepare(), '0px');
}

// The first question that the solver meets costs it a second, whichever it is.
function warmSolver() {
  const section = document.querySelector('.exercise');
  if (section && solver.has('solver') && !solver.waiting) solver.ask({ do: 'read', exercise: dataOf(section, 'origin'), question: 1, answer: '2' });
}

// Paper cannot be unfolded, so hints and solutions go to the end, where they spoil nothing.
function appendSolutions() {
  const part = (section) => [element('h3', {}, section.dataset.title),
    ...all('.help', section).flatMap((help) => [element('h4', {}, say('question', help.parentElement.dataset.question)), help.cloneNode(true)])];
  const sections = all('main .exercise');
  if (!sections.length || document.getElementById('solutions')) return;
  const appendix = element('section', { id: 'solutions' }, element('h2', {}, say('solutions')), ...sections.flatMap(part));
  // The later steps of a derivation would be printed twice.
  for (const hint of all('.derived ~ .derived', appendix)) hint.remove();
  const pointers = sections.map((section) => section.appendChild(element('p', { className: 'aside' }, say('solutions-at-end'))));
  document.querySelector('main').append(appendix);
  for (const details of all('details', appendix)) details.open = true;
  typeset(appendix);
  addEventListener('afterprint', () => [appendix, ...pointers].forEach((added) => added.remove()), { once: true });
}
