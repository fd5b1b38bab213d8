// The reader's work, kept in the browser: an item each, so that two tabs never overwrite each other's.

const storagePrefix = 'liaison/';

// Writes an item, or removes it if its value is null. With no key, reads them all.
function useStorage({ key, value }) {
  try {
    if (key === undefined) return { items: Object.entries(localStorage).filter(([name]) => name.startsWith(storagePrefix)) };
    if (value === null) localStorage.removeItem(storagePrefix + key);
    else localStorage.setItem(storagePrefix + key, JSON.stringify(value));
    return {};
  } catch (failure) {
    return { fault: failure.name === 'QuotaExceededError' ? 'storage-full' : 'storage-blocked' };
  }
}

// Firefox gives each file on disk a storage of its own. There, every page uses that of storage.html, which runs this in a frame.
function serveStorage() {
  if (location.protocol !== 'file:') return;
  onmessage = ({ source, data, ports }) => source === parent && ports[0].postMessage(useStorage(data));
}

function reachStorage() {
  if (location.protocol !== 'file:' || !navigator.userAgent.includes('Firefox/')) return async (order) => useStorage(order);
  const frame = element('iframe', { src: 'assets/storage.html', hidden: true });
  const loaded = new Promise((resolve) => { frame.onload = resolve; });
  document.body.append(frame);
  return (order) => new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    loaded.then(() => frame.contentWindow.postMessage(order, '*', [port2]));
    setTimeout(resolve, 10000, { fault: 'storage-blocked' });
  });
}

const verdicts = ['correct', 'incorrect', 'unreadable'];

// Whatever a file or another version wrote, an item that passes this is only ever used as text and numbers.
const isItem = (key, item) => /^(answer|cell|drill)\/./.test(key) && Number.isFinite(item?.time) && typeof item.typed === 'string'
  && (item.verdict === undefined || verdicts.includes(item.verdict));

// What could not be stored stays here until the page is left, and goes into a saved file with the rest.
const store = {
  items: new Map(),
  unstored: new Map(),
  send: null,

  async open() {
    this.send ??= reachStorage();
    const { items = [], fault } = await this.send({});
    const read = (text) => { try { return JSON.parse(text); } catch { return null; } };
    const stored = items.map(([name, text]) => [name.slice(storagePrefix.length), read(text)]);
    this.items = new Map([...new Map([...stored, ...this.unstored])].filter(([key, item]) => isItem(key, item)));
    dispatchEvent(new Event('progresschange'));
    return fault;
  },

  async set(key, item) {
    const value = item && { time: Date.now(), ...item };
    if (value) this.items.set(key, value);
    else this.items.delete(key);
    this.unstored.set(key, value);
    const { fault } = await this.send({ key, value });
    if (fault) reportStorage(fault);
    else if (this.unstored.get(key) === value) this.unstored.delete(key);
  },
};
