import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe } from 'vitest';
import { quote, testInOctave } from '../support/octave.js';
import { TRANSPORTS } from './transports.js';

const mocks = mkdtempSync(join(tmpdir(), 'conche mocks '));
afterAll(() => rmSync(mocks, { recursive: true }));

/** Code that makes one call to a faulty server, which must fail, and one to the real one. */
function withFault(fault: string, identifier: string, words: string) {
  const server = new URL('faulty-server.mjs', import.meta.url).href;
  const script = `#!/usr/bin/env node\nimport(${JSON.stringify(server)});\n`;
  writeFileSync(join(mocks, fault), script, { mode: 0o755 });
  return `
    p = CoCoAPoly('x + 1'); node = getenv('CONCHE_NODE');
    restore = onCleanup(@() setenv('CONCHE_NODE', node));
    setenv('CONCHE_NODE', ${quote(join(mocks, fault))}); conche.restart();
    assertFails(@() double(p), 'conche:${identifier}', ${quote(words)});
    clear restore
    assert(p^2 == 'x^2 + 2x + 1')`;
}

const BEFORE =
  "I = CoCoAIdeal({'x^2 - 1', 'x + y'}, 1); p = CoCoAPoly('y^2 - 1'); pid = serverPid();";
const AFTER = 'assert(isElem(I, p) && ~isElem(I, p + 1) && I.numBasisElements == 2)';
const MALFORMED = [
  'wrong-number',
  'short-data',
  'long-data',
  'short-layout',
  'unknown-type',
  'huge-cell',
  'unknown-kind',
  'no-outputs',
  'oversized',
];

describe.each(TRANSPORTS)('the bridge over $name', ({ name, environment }) => {
  testInOctave(
    {
      'is the transport in use, with one process for all calls': `
        pid = serverPid(); link = conche.internal.connection('peek');
        assert(strcmp(link.transport, '${name}'))
        assertFails(@() CoCoAPoly('x +* 1'), 'conche:PARSE', '*');
        assert(serverPid() == pid)`,
      'carries doubles bit for bit': `
        rand('state', 1); N = [(rand(1, 200) - 0.5) .* 10 .^ (-300:3:297), realmin, realmax, 5e-324, pi];
        for R = {CoCoARing(), CoCoARing('Typ', 'RD')}
          assert(isequal(typecast(double(CoCoAPoly(N, R{1})), 'uint64'), typecast(N, 'uint64')))
        end`,
      'carries megabytes both ways': `
        rand('state', 2); n = 200000; terms = [rand(n, 1), (n:-1:1)'];
        p = CoCoAPoly('Ring', CoCoARing('Typ', 'RD'), 'Terms', terms);
        assert(isequal(get(p, 'Terms'), terms))`,
      'carries any letters, and primes above 2^53': `
        assert(strcmp(char(CoCoAPoly('θ² − é·2')), 'θ^2 - 2*é'))
        prime = uint64(9223372036854775783);
        assert(get(CoCoARing('Typ', 'Z', 'Order', prime), 'Order') == prime)
        assert(CoCoARing('Order', '9223372036854775783') == CoCoARing('Order', prime))`,
      'makes one exchange for a whole array': `
        P = CoCoAPoly('x') .^ (1:500); before = conche.internal.connection('peek');
        Q = P + P; after = conche.internal.connection('peek');
        assert(after.id == before.id + 1 && Q(500) == '2x^500')`,
      'sends an ideal once after a restart, and then only its digest': `${BEFORE}
        conche.restart(); serverPid(); before = conche.internal.connection('peek');
        for k = 1:1000, assert(isElem(I, p)), end
        after = conche.internal.connection('peek');
        assert(after.id == before.id + 1001)
        [~, parts] = conche.internal.encode({I}, true, 0);
        assert(numel([parts{:}]) == 16)`,
      "keeps users' text as text in errors": `
        assertFails(@() get(CoCoAPoly('x'), '%s%d%n'), 'conche:INVALID_ARGUMENT', '''%s%d%n''');
        assertFails(@() CoCoARing('Typ', 'a\\nb %s'), 'conche:INVALID_ARGUMENT', 'a\\nb %s');
        assertFails(@() CoCoAPoly('x''); error(''ran''); %'), 'conche:PARSE', 'ran');`,
      'refuses what it cannot carry': `
        assertFails(@() CoCoAPoly(@sin), 'conche:INVALID_ARGUMENT', 'function_handle');
        assertFails(@() CoCoAPoly(struct('a', {1, 2})), 'conche:INVALID_ARGUMENT', 'structs');
        assertFails(@() CoCoAPoly(char([120 233])), 'conche:INVALID_ARGUMENT', 'UTF-8');
        c = {}; for k = 1:50, c = {c}; end
        assertFails(@() CoCoAPoly(c), 'conche:LIMIT', 'nested');
        assertFails(@() CoCoAPoly(zeros(0, 1e12)), 'conche:LIMIT', 'empty');
        assertFails(@() CoCoAPoly(sparse(1e6, 1e6)), 'conche:LIMIT', '2 GiB');
        assertFails(@() CoCoAPoly(1:5000) + (1:5000)', 'conche:LIMIT', 'elements');`,
      'survives clear all': `${BEFORE}
        save('kept.mat', 'I', 'p', 'pid'); clear all; load('kept.mat');
        ${AFTER}
        assert(serverPid() == pid)`,
      "survives fclose('all'), and leaves the files that take its numbers alone": `${BEFORE}
        fclose('all'); files = [fopen('a.txt', 'w+'), fopen('b.txt', 'w+'), fopen('c.txt', 'w+')];
        ${AFTER}
        for file = files, assert(ftell(file) == 0 && fclose(file) == 0), end
        assert(serverPid() == pid || ~isRunning(pid))`,
      'survives cd': `${BEFORE}
        here = pwd(); back = onCleanup(@() cd(here)); cd('/');
        ${AFTER}
        conche.restart();
        ${AFTER}`,
      'survives its process being killed': `${BEFORE}
        for delay = [0 0.3]
          kill(pid, 9); pause(delay);
          ${AFTER}
          assert(serverPid() ~= pid); pid = serverPid();
        end`,
      'ends its process on restart': `
        pid = serverPid(); assert(isRunning(pid)); conche.restart(); assert(~isRunning(pid))`,
      'catches another version': withFault('other-version', 'SETUP', '0.0.1-old'),
      'catches another protocol': withFault('other-protocol', 'SETUP', 'protocol 99'),
      'catches a program that prints': withFault('chatty', 'SETUP', 'NODE_OPTIONS'),
      'catches a program that does not start': withFault('dead', 'SETUP', 'did not start'),
      'catches a truncated reply': withFault('truncated', 'IO', 'ended'),
      ...Object.fromEntries(
        MALFORMED.map((fault) => [
          `catches a reply with ${fault}`,
          withFault(fault, 'PROTOCOL', 'malformed'),
        ]),
      ),
    },
    () => ({ env: environment() }),
  );
});
