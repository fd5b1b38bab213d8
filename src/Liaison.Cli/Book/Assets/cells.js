// Lets each cell be edited and run. The compiler is fetched at the first click on one, and nothing runs without a click.

const cellParts = ['shared', 'compiler'];
const codeTokens = /(?<comment>\/\/.*)|(?<string>"""[\s\S]*?"""|@"[^"]*"|"(?:[^"\\\n]|\\.)*")|(?<keyword>\b(?:var|new|with|for|foreach|in|if|else|while|return|true|false|null)\b)/g;

// The code in colours, with its errors underlined. An error with no width marks the sign before it.
function painted(code, errors) {
  const styles = Array.from({ length: code.length }, () => '');
  for (const token of code.matchAll(codeTokens)) {
    styles.fill(Object.keys(token.groups).find((kind) => token.groups[kind]), token.index, token.index + token[0].length);
  }
  for (const { start, end } of errors) {
    const last = end > start ? end : code.slice(0, end).trimEnd().length;
    styles.fill('fault', Math.max(0, Math.min(start, last - 1)), last);
  }
  const starts = [...styles.keys()].filter((at) => styles[at] !== styles[at - 1]);
  return [...starts.map((at, index) => element('span', { className: styles[at] }, code.slice(at, starts[index + 1]))), '\n'];
}

const hashOf = (text) => [...text].reduce((hash, letter) => Math.imul(hash ^ letter.codePointAt(0), 16777619) >>> 0, 2166136261).toString(16);

class Cell {
  constructor(box) {
    Object.assign(this, { box, original: box.dataset.code, listing: box.querySelector('.csharp') });
    this.key = `cell/${document.body.dataset.page}/${hashOf(this.original)}`;
    this.stored = all(':scope > :is(.output, .exercise)', box);
    this.status = element('span', { role: 'status' });
    this.buttons = {
      edit: button(say('edit'), () => this.edit().focus()),
      run: button(say('run'), () => (this.running ? this.running.abort() : this.run()), { title: say('run-keys') }),
      reset: button(say('reset'), () => this.reset(), { hidden: true }),
    };
    this.tools = element('div', { className: 'tools' }, this.status, ...Object.values(this.buttons));
    this.listing.after(this.tools);
    this.listing.onclick = () => getSelection().isCollapsed && hasMouse() && this.edit().focus();
    store.ready.then(() => this.restore());
  }

  get code() {
    return this.box.dataset.code;
  }

  above() {
    const cells = all('main .cell');
    return cells.slice(0, cells.indexOf(this.box));
  }

  request(action) {
    return { do: action, above: this.above().map((cell) => cell.dataset.code), code: this.code };
  }

  restore() {
    const typed = store.items.get(this.key)?.typed;
    if (typed === undefined || this.field) return;
    this.edit(typed);
    this.status.textContent = say('edited');
  }

  // A clear field lies over the painted code, which gives it its size.
  edit(code = this.code) {
    if (this.field) return this.field;
    this.paint = element('pre', { ariaHidden: true });
    this.field = plainField({ value: code, ariaLabel: say('code') });
    this.field.onfocus = () => { this.warming ??= cellSolver.ask(this.request('compile'), { parts: cellParts }); };
    this.field.oninput = () => {
      this.take(this.field.value);
      store.set(this.key, this.code === this.original ? null : { typed: this.code });
    };
    this.field.onkeydown = (event) => {
      if (event.key !== 'Enter' || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.run();
    };
    this.editor = element('div', { className: 'csharp editor' }, this.paint, this.field);
    this.listing.replaceWith(this.editor);
    [this.buttons.edit.hidden, this.buttons.reset.hidden] = [true, false];
    this.take(code);
    return this.field;
  }

  take(code, errors = []) {
    this.box.dataset.code = code;
    this.box.classList.toggle('edited', code !== this.original);
    this.paint?.replaceChildren(...painted(code, errors));
  }

  reset() {
    const typed = this.code;
    const undo = button(say('undo'), () => {
      this.status.replaceChildren();
      this.edit(typed).focus();
      this.field.oninput();
    });
    this.running?.abort();
    this.running = null;
    this.editor?.replaceWith(this.listing);
    this.editor = this.field = this.paint = null;
    this.take(this.original);
    store.set(this.key, null);
    this.replaceOutputs(this.stored);
    [this.buttons.edit.hidden, this.buttons.reset.hidden] = [false, true];
    this.settle(typed === this.original ? '' : undo);
    this.buttons.edit.focus();
  }

  async run() {
    if (this.running) return;
    const [running, code] = [this.running = new AbortController(), this.code];
    const onProgress = ({ title, share }) => this.status.replaceChildren(title, element('progress', { value: share, ariaLabel: title }));
    const stopped = new Promise((resolve) => { running.signal.onabort = () => resolve({ isStopped: true }); });
    this.buttons.run.textContent = say('stop');
    this.box.ariaBusy = true;
    this.status.textContent = say(cellSolver.has('compiler') ? 'running' : 'compiling');
    const reply = await Promise.race([stopped, cellSolver.ask(this.request('run'), { parts: cellParts, onProgress, signal: running.signal })]);
    if (this.running !== running) return;
    this.running = null;
    if (reply.isStopped) return this.settle(say('stopped'));
    this.show(reply, code);
    this.settle(this.box.querySelector('.failure') ? '' : say(reply.html ? 'done' : 'shows-nothing'));
  }

  settle(status) {
    this.buttons.run.textContent = say('run');
    this.box.ariaBusy = null;
    this.status.replaceChildren(status);
  }

  show({ html, errors, above, refusal, hasCrashed }, code) {
    const failure = (...content) => element('div', { className: 'output failure', role: 'alert' }, ...content);
    const outputs = [...parse(html ?? '').children];
    if (refusal) outputs.push(failure(hasCrashed ? say('cell-crashed') : refusal));
    if (above !== undefined) outputs.unshift(failure(button(say('above'), () => this.above()[above].scrollIntoView())));
    if (errors) outputs.push(failure(...errors.map((error) => this.explain(error))));
    if (errors) this.edit();
    if (this.code === code) this.take(code, errors);
    this.replaceOutputs(outputs);
    outputs.forEach(enliven);
    this.buttons.reset.hidden = false;
  }

  explain({ start, end, place, message, detail }) {
    const select = () => {
      this.edit().focus();
      this.field.setSelectionRange(start, end);
    };
    return element('p', {}, button(place, select), ' ', message, element('small', { lang: 'en' }, detail));
  }

  replaceOutputs(outputs) {
    releaseCharts(this.box);
    for (const old of all(':scope > :is(.output, .exercise)', this.box)) old.remove();
    this.box.append(...outputs);
    if (outputs === this.stored) outputs.forEach(startFigures);
  }
}

function startCells() {
  const last = all('main > :is(.cell, .prose, .score)').at(-1);
  if (whyNoSolver || !document.querySelector('.cell')) return;
  const invitation = element('pre', { className: 'comment' }, `// ${say('own-cell')}`);
  const own = element('div', { className: 'cell own' }, element('div', { className: 'csharp' }, invitation));
  own.dataset.code = '';
  last.after(own);
  for (const box of all('main .cell:has(> .csharp)')) new Cell(box);
}
