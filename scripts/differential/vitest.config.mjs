import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/ideals/differential.ts'], testTimeout: 0, disableConsoleIntercept: true },
});
