// The solver, run by .NET in a worker so that the page never waits for it. RuntimeParts.cs packs what it loads.

const liaisonParts = {};
const whyNoSolver = !liaison.runtime ? 'no-runtime' : ['WebAssembly', 'Worker', 'DecompressionStream'].every((name) => window[name]) ? null : 'no-webassembly';

// The worker's whole code. It is started from its text, since a page opened from disk may not start one from a file.
function solverWorker() {
  // Without this, .NET takes the worker for one of its own threads.
  self.dotnetSidecar = true;
  let program = null;

  async function unpack({ files, data }) {
    const packed = Uint8Array.fromBase64?.(data) ?? await (await fetch(`data:;base64,${data}`)).arrayBuffer();
    const bytes = new Uint8Array(files.reduce((sum, [, length]) => sum + length, 0));
    // Twice as fast as collecting the stream in a Response.
    const reader = new Response(packed).body.pipeThrough(new DecompressionStream('gzip')).getReader();
    for (let at = 0, piece; !(piece = await reader.read()).done; at += piece.value.length) bytes.set(piece.value, at);
    let end = 0;
    return new Map(files.map(([name, length]) => [name, bytes.subarray(end, end += length)]));
  }

  async function boot(files) {
    const address = (name) => {
      const code = new TextDecoder().decode(files.get(name)).replaceAll('import.meta.url', `'file:///${name}'`);
      return URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
    };
    const serve = async (name) => new Response(files.get(name), { headers: { 'content-type': 'application/wasm' } });
    const { dotnet } = await import(address('dotnet.js'));
    const runtime = await dotnet
      .withApplicationCulture('en-US')
      // Compiling a loop takes longer than most of the solver's loops ever run.
      .withRuntimeOptions(['--jiterpreter-minimum-trace-hit-count=100000'])
      .withOnConfigLoaded(({ resources }) => {
        for (const kind of ['coreAssembly', 'assembly', 'icu']) {
          resources[kind] = resources[kind].filter(({ name }) => files.has(name)).map((asset) => ({ ...asset, buffer: files.get(asset.name) }));
        }
      })
      .withResourceLoader((type, name) => (type === 'dotnetjs' ? address(name) : serve(name)))
      .create();
    runtime.setModuleImports('worker', { report: (title, share) => postMessage({ progress: { title, share } }) });
    return (await runtime.getAssemblyExports('Liaison.Browser')).Liaison.Browser.Program;
  }

  async function answer({ part, request }) {
    if (request) return JSON.parse(program.Answer(JSON.stringify(request)));
    const files = await unpack(part);
    if (program) files.forEach((assembly) => program.Load(assembly));
    else program = await boot(files);
    return {};
  }

  self.addEventListener('message', ({ data }) => answer(data).then((reply) => postMessage({ reply }), (crash) => postMessage({ crash: `${crash}` })));
}

// One request at a time. A worker that has crashed or been stopped is replaced at the next request.
class Solver {
  #worker = null;
  #parts = new Set();
  #queue = Promise.resolve();
  #abandon = () => {};
  waiting = 0;

  has(part) {
    return this.#parts.has(part);
  }

  // Never fails: the reply then has a refusal. A request that is no longer wanted when its turn comes is not sent.
  // Patience is in milliseconds, and counts from that turn.
  ask(request, { parts = [], ...options } = {}) {
    const wanted = ['solver', ...parts];
    const loading = wanted.map((part) => loadScript(`${part}.js?${liaison.runtime}`));
    const loaded = Promise.all(loading).then(() => null, (failure) => ({ refusal: failure.message }));
    // Waiting for a download outside the queue lets other requests go by.
    const serve = () => this.#serve(request, wanted, options);
    this.waiting++;
    return loaded.then((failure) => failure ?? (this.#queue = this.#queue.then(serve))).finally(() => this.waiting--);
  }

  async #serve(request, parts, { onProgress, signal, patience }) {
    let timer = 0;
    const stop = () => this.#abandon({ isStopped: true });
    if (signal?.aborted) return { isStopped: true };
    signal?.addEventListener('abort', stop);
    try {
      for (const part of parts.filter((part) => !this.has(part))) await this.#add(part);
      if (patience) timer = setTimeout(() => this.#abandon({ refusal: say('too-slow') }), patience);
      return await this.#send({ request }, onProgress);
    } catch (end) {
      this.#worker?.terminate();
      const hadStarted = this.has('solver');
      [this.#worker, this.#parts] = [null, new Set()];
      return end.isStopped || end.refusal ? end : { refusal: say(hadStarted ? 'crashed' : 'no-webassembly'), hasCrashed: hadStarted };
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    }
  }

  async #add(part) {
    this.#worker ??= new Worker(URL.createObjectURL(new Blob([`(${solverWorker})()`], { type: 'text/javascript' })));
    await this.#send({ part: liaisonParts[part] });
    if (part === 'solver') await this.#send({ request: { do: 'start', language: document.documentElement.lang, files: liaison.files } });
    this.#parts.add(part);
  }

  #send(message, onProgress) {
    return new Promise((resolve, reject) => {
      this.#abandon = reject;
      this.#worker.onerror = (event) => {
        event.preventDefault();
        reject(event);
      };
      this.#worker.onmessage = ({ data }) => {
        if (data.progress) onProgress?.(data.progress);
        else if (data.reply) resolve(data.reply);
        else reject(data);
      };
      this.#worker.postMessage(message);
    });
  }
}

// Cells have a worker of their own: one that runs away holds up no verdict, and stopping it costs none.
const [solver, cellSolver] = [new Solver(), new Solver()];
