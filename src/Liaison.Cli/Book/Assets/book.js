// What every script of the book shares: making elements, its sentences, typesetting and the theme.

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const within = (selector, root) => [...(root.matches(selector) ? [root] : []), ...all(selector, root)];
const hasMouse = () => !matchMedia('(pointer: coarse)').matches;
const element = (tag, properties = {}, ...children) => {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
};
const button = (text, onclick, properties = {}) => element('button', { type: 'button', onclick, ...properties }, text);
// For code and formulas, which a phone must not correct.
function plainField(properties) {
  const field = element('textarea', { spellcheck: false, autocapitalize: 'off', autocomplete: 'off', ...properties });
  field.setAttribute('autocorrect', 'off');
  return field;
}
const say = (key, ...values) => liaison.words[key].replace(/\{(\d)\}/g, (_, index) => values[index]);
const dataOf = (owner, kind) => JSON.parse(owner.querySelector(`:scope > [data-holds=${kind}]`)?.textContent ?? 'null');
// For HTML that the solver wrote, in which all that a reader typed is already escaped.
const parse = (html) => element('template', { innerHTML: html }).content;

const scripts = new Map();

// A classic script is all that a page opened from disk may load.
function loadScript(name) {
  if (!scripts.has(name)) {
    scripts.set(name, new Promise((onload, reject) => {
      const onerror = () => {
        scripts.delete(name);
        reject(new Error(say('not-loaded', `assets/${name.split('?')[0]}`)));
      };
      document.head.append(element('script', { src: `assets/${name}`, onload, onerror }));
    }));
  }
  return scripts.get(name);
}

// Runs a task with the latest of the values that it is given, one at a time: those that come meanwhile replace each other.
function latestOnly(task) {
  let [next, isBusy] = [null, false];
  return async (...values) => {
    next = values;
    if (isBusy) return;
    isBusy = true;
    try {
      for (let now = next; now; now = next) {
        next = null;
        await task(...now);
      }
    } finally {
      isBusy = false;
    }
  };
}

function onceNear(target, action, rootMargin = '600px') {
  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    watcher.disconnect();
    action();
  }, { rootMargin });
  watcher.observe(target);
}

// Hints and solutions wait until they are unfolded.
function typeset(root) {
  if (!window.katex) return;
  for (const formula of all('.tex', root).filter((tex) => !tex.firstElementChild && !tex.closest('.help > :not([open])'))) {
    katex.render(formula.textContent, formula, { displayMode: formula.matches('.display'), throwOnError: false, strict: 'ignore' });
  }
}

// A formula a little too wide is shrunk; what is still too wide scrolls, by the keyboard too.
function fitWidths(root) {
  const shown = (selector) => all(selector, root).filter((box) => !box.closest('.help > :not([open]), #stage'));
  const formulas = shown('.tex.display');
  for (const formula of formulas) formula.style.fontSize = '';
  const ratios = formulas.map((formula) => formula.clientWidth / formula.scrollWidth);
  formulas.forEach((formula, index) => {
    if (ratios[index] < 1) formula.style.fontSize = `${Math.max(0.7, ratios[index] - 0.02)}em`;
  });
  for (const box of shown('.tex.display, table, pre').filter((box) => box.scrollWidth > box.clientWidth)) box.tabIndex = 0;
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
