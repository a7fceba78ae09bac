import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('the time-series example finds the Hénon map and forecasts by it', () => {
  const script = fileURLToPath(new URL('../../examples/time-series.mjs', import.meta.url));
  const output = execFileSync(process.execPath, [script], { encoding: 'utf8' });
  expect(output).toContain('next = -7/5*now^2 + 3/10*before + 1\n');
  const forecasts = [...output.matchAll(/forecast (\S+), truth (\S+)/g)];
  expect(forecasts).toHaveLength(5);
  for (const [, forecast, truth] of forecasts) expect(+forecast).toBeCloseTo(+truth, 2);
});
