import { expect, test } from 'vitest';
import { CoCoAPoly, CoCoARing, readTable } from '../../src/index.js';
import { cleanExit, runNodeScript } from '../support/node-script.js';

test('every public function meets arguments of the wrong kind with a coded error', () => {
  const script = `
    const ring = new CoCoARing('QQ[x,y]');
    const objects = {
      ring,
      poly: ring.poly('x^2 - y'),
      ideal: new CoCoAIdeal(['x^2 - 1', 'y - x'], { ring }),
      module: new conche.CoCoAModule([['x', 'y']], { ring }),
      model: conche.fit(Array.from({ length: 30 }, (_, i) => [Math.cos(i), Math.sin(i)])),
    };
    const cycle = [];
    cycle.push(cycle);
    const detached = new Float64Array(4);
    structuredClone(detached.buffer, { transfer: [detached.buffer] });
    const junk = [undefined, null, NaN, -1, 2, 1e300, 10n ** 30n, Symbol(), () => 1, '', 'x', [], {},
      Object.create(null), cycle, new Array(3), [[null]], ['1', 'x'], [[1, 2], [3, 4]],
      { data: detached, rows: 2, columns: 2 }, objects.poly, objects.ideal, objects.module];

    const calls = new Map();
    function collect(prefix, holder, self) {
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
        if (typeof value !== 'function') continue;
        if (/^(constructor|display|elementsOf|ConcheError)$|Async$/.test(name)) continue;
        const isClass = String(value).startsWith('class');
        calls.set(prefix + name, isClass ? (...args) => new value(...args) : value.bind(self));
      }
    }
    collect('', conche);
    for (const [name, holder] of Object.entries(conche)) {
      if (/^[A-Z]/.test(name) && name !== 'ConcheError') collect(name + '.', holder, holder);
    }
    for (const [name, object] of Object.entries(objects)) {
      let holder = object;
      while ((holder = Object.getPrototypeOf(holder)) !== Object.prototype) collect(name + '.', holder, object);
    }

    const faults = new Set();
    for (const [name, call] of calls) for (const first of junk) for (const rest of junk) {
      for (const args of [[first, rest], [first, rest, rest, rest, rest]]) {
        try {
          await call(...args);
        } catch (error) {
          if (!(error instanceof conche.ConcheError) || error.code === 'INTERNAL') faults.add(name + ': ' + error);
        }
      }
    }
    console.log(calls.size > 200, ...faults);`;
  expect(runNodeScript(script)).toEqual(cleanExit('true'));
});

test('no message passes on the control characters of a name', () => {
  const name = 'a\x1b[2J\u202eb';
  for (const call of [
    () => new CoCoARing({ indets: [name] }),
    () => new CoCoAPoly(name),
    () => new CoCoAPoly('x').mpower(2, { [name]: 1 }),
    () => readTable(name),
  ]) {
    expect(call).toThrow(/^(?:\n|[^\p{Cc}\u202e])+$/u);
  }
});
