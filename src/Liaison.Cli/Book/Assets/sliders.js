// Lets a figure's constants be dragged. Sliders.cs says which, and how the solver draws the figure again.

const mostSlidersUnfolded = 6;
// A million teeth must not keep the solver from marking answers.
const longestDrawing = 30000;

class Sliders {
  constructor(figure, { recipes, letters }) {
    // With every value stated, the solver cannot move an input behind its slider's back.
    this.usual = Object.fromEntries(letters.map(({ name, value, unit }) => [name, `${value} ${unit}`]));
    // A figure that is copied to the stage brings its values with it.
    Object.assign(this, { figure, recipes, values: JSON.parse(figure.dataset.values ?? '{}') });
    this.original = figure.dataset.values ? null : this.drawing();
    this.redraw = latestOnly((isFinal) => this.draw(isFinal));
    this.status = element('p', { role: 'status' });
    this.reset = button(say('reset'), () => this.setBack(), { disabled: !figure.dataset.values });
    this.controls = letters.map((letter) => this.control(letter));
    const grid = element('div', {}, ...this.controls.map(({ row }) => row), this.reset);
    const isOpen = letters.length <= mostSlidersUnfolded;
    this.box = element('details', { className: 'sliders', open: isOpen }, element('summary', {}, say('sliders')), grid, this.status);
    // The first drawing is the slow one, so it is made as the hand comes near.
    for (const sign of ['pointerenter', 'focusin']) this.box.addEventListener(sign, () => { this.warming ??= this.ask(true); });
    figure.append(this.box);
  }

  control({ name, label, tex, unit, value, step, below, above }) {
    const ariaLabel = say('value-of', label);
    const range = element('input', { type: 'range', min: -below, max: above, ariaLabel });
    const number = element('input', { type: 'number', step: 'any', ariaLabel: `${ariaLabel} (${unit})`.replace(' ()', '') });
    const show = (now) => {
      [number.value, range.value, range.ariaValueText] = [now, Math.round((now - value) / step), `${now} ${unit}`];
    };
    const set = (now, isFinal) => {
      show(now);
      if (now === value) delete this.values[name];
      else this.values[name] = `${now} ${unit}`;
      this.change(isFinal);
    };
    const dragged = () => Number((value + range.valueAsNumber * step).toPrecision(9));
    range.oninput = () => set(dragged(), false);
    range.onchange = () => set(dragged(), true);
    number.onchange = () => Number.isFinite(number.valueAsNumber) && set(number.valueAsNumber, true);
    show(parseFloat(this.values[name] ?? value));
    const row = element('div', {}, element('span', { className: 'tex', ariaHidden: true }, tex), range, number, element('span', {}, unit));
    return { row, setBack: () => show(value) };
  }

  drawing() {
    return all(':scope > :is(svg, .liaison-scrubber, [data-holds=plotly])', this.figure);
  }

  ask(isDraft) {
    const values = { ...this.usual, ...this.values };
    return solver.ask({ do: 'draw', recipes: this.recipes, values, isDraft }, { patience: longestDrawing });
  }

  setBack() {
    this.values = {};
    this.controls.forEach((control) => control.setBack());
    this.change(true);
  }

  change(isFinal) {
    this.reset.disabled = !Object.keys(this.values).length;
    if (this.reset.disabled) delete this.figure.dataset.values;
    else this.figure.dataset.values = JSON.stringify(this.values);
    this.figure.ariaBusy = true;
    if (!solver.has('solver')) this.status.textContent = say('starting');
    this.redraw(isFinal);
  }

  // While the hand moves, a draft keeps up with it. The whole animation, or the interactive chart, comes when it lets go.
  async draw(isFinal) {
    const isOriginal = this.reset.disabled && this.original;
    const { html, refusal } = isOriginal ? {} : await this.ask(!isFinal);
    this.figure.classList.toggle('refused', Boolean(refusal));
    this.status.textContent = refusal ? say('cannot-draw', refusal) : '';
    if (!refusal) this.show(isOriginal ? this.original : [...parse(html).firstElementChild.children]);
    if (isFinal && this.figure.matches('main .chart') && hasMouse()) drawChart(this.figure);
    this.figure.ariaBusy = null;
  }

  // In the same room as the old drawing, so that the sliders stay under the hand, and at the same point of its motion.
  show(parts) {
    const [old, fresh] = [this.figure.querySelector(':scope > svg'), parts.find((part) => part.matches('svg'))];
    if (old === fresh) return;
    const height = (this.figure.querySelector('.interactive') ?? old).getBoundingClientRect().height;
    const [time, isPaused] = [old.getCurrentTime(), old.animationsPaused() && !heldFilms.has(old)];
    releaseCharts(this.figure);
    this.drawing().forEach((part) => part.remove());
    fresh.style.height = `${height}px`;
    this.figure.prepend(...parts);
    fresh.setCurrentTime(time);
    fresh[isPaused ? 'pauseAnimations' : 'unpauseAnimations']();
    watchFilms(this.figure);
  }
}

function startSliders(figure) {
  const offered = dataOf(figure, 'sliders');
  if (offered && !whyNoSolver) new Sliders(figure, offered);
}
