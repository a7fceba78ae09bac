import { describe, expect, test } from 'vitest';
import { cleanExit, PRELUDE, runNodeScript } from '../support/node-script.js';

// cyclic11 would take days, so each of these ends only if the job is really stopped.
const ENDLESS = `system('cyclic11')`;

function withWorker(body: string) {
  const source = `const { parentPort } = await import('node:worker_threads'); ${PRELUDE} ${body}`;
  return `
    const { Worker } = await import('node:worker_threads');
    const { once } = await import('node:events');
    const startWorker = () => new Worker(${JSON.stringify(source)}, { eval: true });
  `;
}

const WAYS_TO_RUN = {
  'a blocking call': `${ENDLESS}.groebnerBasis()`,
  'a blocking call with a timeout': `${ENDLESS}.groebnerBasis({ timeoutMs: 1e9 })`,
  'a background job': `await ${ENDLESS}.groebnerBasisAsync()`,
};

describe.each(Object.entries(WAYS_TO_RUN))('a Worker in the middle of %s', (_, call) => {
  const busyWorker = `
    ${withWorker(`parentPort.postMessage('started'); ${call};`)}
    const worker = startWorker();
    await once(worker, 'message');
    await new Promise((resolve) => setTimeout(resolve, 200));
  `;

  test('can be terminated, and the next call works', () => {
    const script = `${busyWorker}
      await worker.terminate();
      console.log((await system('cyclic5').groebnerBasisAsync()).length);`;
    expect(runNodeScript(script)).toEqual(cleanExit('20'));
  });

  test('lets the process exit', () => {
    expect(runNodeScript(`${busyWorker} process.exit(7);`)).toEqual(cleanExit('', 7));
  });
});

test('several Workers compute at once, and come and go', () => {
  const script = `
    ${withWorker(`
      const [blocking, background] = [system('katsura6', 0), system('cyclic6')];
      const pending = background.groebnerBasisAsync();
      parentPort.postMessage(blocking.groebnerBasis().length + '/' + (await pending).length);`)}
    for (let round = 0; round < 2; round++) {
      const replies = Array.from({ length: 4 }, () => once(startWorker(), 'message'));
      console.log(String(await Promise.all(replies)));
    }`;
  const line = Array(4).fill('41/45').join();
  expect(runNodeScript(script)).toEqual(cleanExit(`${line}\n${line}`));
});

test('the process exits with jobs running and waiting', () => {
  const script = `
    for (let i = 0; i < 40; i++) ${ENDLESS}.groebnerBasisAsync();
    setTimeout(() => process.exit(3), 200);`;
  expect(runNodeScript(script)).toEqual(cleanExit('', 3));
});

test('thousands of concurrent calls each get their own answer', () => {
  const script = `
    const calls = Array.from({ length: 3000 }, (_, i) =>
      new CoCoAIdeal(['x - y', 'y - ' + (i + 1)]).groebnerBasisAsync());
    const bases = await Promise.all(calls);
    console.log(bases.every((basis, i) => String(basis[1]) === 'x - ' + (i + 1)));`;
  expect(runNodeScript(script)).toEqual(cleanExit('true'));
});

test('a job that waits for its turn can time out or be cancelled', () => {
  const script = `
    const all = new AbortController();
    (await import('node:events')).setMaxListeners(0, all.signal);
    const code = (options) =>
      ${ENDLESS}.groebnerBasisAsync({ threads: 1, ...options }).catch((error) => error.code);
    const running = Array.from({ length: 20 }, () => code({ signal: all.signal }));
    console.log(await code({ timeoutMs: 20 }), await code({ signal: AbortSignal.timeout(20) }));
    all.abort();
    console.log(...new Set(await Promise.all(running)));
    console.log((await system('cyclic5').groebnerBasisAsync()).length);`;
  expect(runNodeScript(script)).toEqual(cleanExit('TIMEOUT ABORTED\nABORTED\n20'));
});

test('100,000 mixed calls leave the resident size flat, with no turn of the event loop', () => {
  const script = `
    const ring = new CoCoARing('QQ[x,y]');
    const calls = [
      (i) => String(ring.poly('(x + y + ' + i + ')^9')),
      (i) => new CoCoAIdeal(['x^2 + y^2 - ' + i, 'x*y - 7^40'], { ring }).groebnerBasis(),
      (i) => new CoCoAIdeal(['x^2 - ' + i, 'y - x'], { ring }).isElem('y^2', i % 50 === 2 ? { timeoutMs: 1e6 } : {}),
      (i) => Num.ABM([[1, i], [2, 3], [4, 5]], 0.1),
      () => { try { ring.poly('x +* y'); } catch {} },
    ];
    const residentAfter = (count) => {
      for (let i = 0; i < count; i++) calls[i % calls.length](i);
      gc();
      return process.memoryUsage.rss() / 2 ** 20;
    };
    const before = residentAfter(25000);
    console.log(residentAfter(100000) - before);`;
  // A fixed young generation, and no helper threads that fall behind on a busy machine, so that
  // V8's own growth does not count.
  const flags = [
    '--expose-gc',
    '--single-threaded',
    '--min-semi-space-size=2',
    '--max-semi-space-size=2',
  ];
  const { stdout, stderr } = runNodeScript(script, { flags });
  expect(stderr).toBe('');
  expect(parseFloat(stdout)).toBeLessThan(8);
});

test('when the system refuses memory, the error is coded and the next call works', () => {
  const script = `
    const ring = new CoCoARing('QQ[x]');
    const huge = new CoCoAIdeal(['x^2000000000 - 1', 'x^2 - x - 1'], { ring });
    try { huge.groebnerBasis({ maxMemoryMb: 1e6, threads: 1 }); } catch (error) { console.log(error.code); }
    console.log(system('cyclic5', 0).groebnerBasis({ threads: 1 }).length);`;
  expect(runNodeScript(script, { addressSpaceMb: 2000 })).toEqual(cleanExit('OUT_OF_MEMORY\n20'));
});
