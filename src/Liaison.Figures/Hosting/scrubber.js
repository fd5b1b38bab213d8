// Gives each empty bar under root a pause button and a slider for the animation that follows it.
// Lines are joined when this is put in a notebook: end statements with a semicolon, and keep comments on lines of their own.
function liaisonScrubbers(root) {
  const follows = (a, b) => a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING;
  const find = (bar) => {
    for (let box = bar.parentElement; box; box = box.parentElement) {
      const part = [...box.querySelectorAll('svg [dur], img[src^="data:image/svg"]')].find((other) => follows(bar, other));
      if (!part) continue;
      if (part.tagName !== 'IMG') return { svg: part.ownerSVGElement, period: part.getSimpleDuration() };
      // Jupyter shows an SVG as an image, whose clock is out of reach.
      fetch(part.src).then((reply) => reply.text()).then((text) => { if (part.isConnected) part.outerHTML = text; });
      return null;
    }
    return null;
  };
  for (const bar of root.querySelectorAll('.liaison-scrubber:empty')) {
    const button = document.createElement('button');
    const slider = Object.assign(document.createElement('input'), { type: 'range', max: 360, value: 0 });
    bar.style.cssText = 'display:flex;gap:.6em;align-items:center;max-width:640px';
    button.style.cssText = 'min-width:5.5em;font:inherit;color:inherit;background:none;border:1px solid #888;border-radius:4px;cursor:pointer';
    slider.style.flex = 1;
    slider.ariaLabel = bar.dataset.position;
    button.textContent = bar.dataset.pause;
    bar.append(button, slider);
    let film = null, ticks = 0, timer = 0, isSeen = false;
    button.onclick = () => film && (film.svg.animationsPaused() ? film.svg.unpauseAnimations() : film.svg.pauseAnimations());
    slider.oninput = () => { film?.svg.pauseAnimations(); film?.svg.setCurrentTime(film.period * slider.value / 360.001); };
    const follow = () => {
      // The animation may arrive after its bar, which has meanwhile found that of a later cell.
      if (!film?.svg.isConnected || ++ticks % 10 === 0) film = find(bar);
      const isPaused = film?.svg.animationsPaused();
      const label = isPaused ? bar.dataset.play : bar.dataset.pause;
      if (button.textContent !== label) button.textContent = label;
      if (film && !isPaused) slider.value = 360 * (film.svg.getCurrentTime() / film.period % 1);
      clearTimeout(timer);
      if (bar.isConnected && isSeen) timer = setTimeout(follow, 80);
    };
    // A bar that is off the screen costs nothing.
    new IntersectionObserver((entries) => { isSeen = entries.at(-1).isIntersecting; follow(); }).observe(bar);
    follow();
  }
}
