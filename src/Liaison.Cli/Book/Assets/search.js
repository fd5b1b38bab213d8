// The search page: sections that hold every word of the query, whatever its case and accents.

// One character for one, so that a place in the folded text is the same place in the text.
const fold = (text) => text.replace(/[^\0-\x7f]/g, (letter) => letter.normalize('NFD')[0]).replaceAll('’', "'").toLowerCase();

function search(query) {
  const words = fold(query).split(/\s+/).filter(Boolean).map((word) => word.replace(/(?<=...)s$/, ''));
  const score = (section) => {
    const [title, page, text] = [section.title, section.page, section.text].map(fold);
    const points = words.map((word) => 8 * title.includes(word) + page.includes(word) + Math.min(4, text.split(word).length - 1));
    if (!words.length || points.includes(0)) return 0;
    return points.reduce((sum, more) => sum + more) + 3 * text.includes(fold(query).trim()) + 2 * section.isLesson;
  };
  const found = liaisonIndex.map((section) => ({ ...section, score: score(section) })).filter((section) => section.score);
  return { words, found: found.sort((a, b) => b.score - a.score) };
}

function excerpt(text, words) {
  const folded = fold(text);
  const word = words.find((word) => folded.includes(word));
  if (!word) return [text.slice(0, 180)];
  const at = folded.indexOf(word);
  const end = at + word.length;
  const before = at > 80 ? `…${text.slice(at - 80, at).replace(/^\S*/, '')}` : text.slice(0, at);
  const after = text.length > end + 130 ? `${text.slice(end, end + 130).replace(/\S*$/, '')}…` : text.slice(end);
  return [before, element('mark', {}, text.slice(at, end)), after];
}

addEventListener('DOMContentLoaded', () => {
  const list = document.getElementById('results');
  if (!list || typeof liaisonIndex === 'undefined') return;
  const box = document.querySelector('input[name=q]');
  box.value = new URLSearchParams(location.search).get('q') ?? '';
  box.oninput = () => {
    const { words, found } = search(box.value);
    document.getElementById('count').textContent = found.length ? `${say('results')} ${found.length}` : words.length ? say('nothing') : '';
    list.replaceChildren(...found.slice(0, 60).map((section) => element('li', {},
      element('a', { href: section.address }, section.title),
      element('small', {}, section.page),
      element('p', {}, ...excerpt(section.text, [words.join(' '), ...words])))));
  };
  box.oninput();
  box.focus();
});
