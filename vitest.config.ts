import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,electron,renderer,scripts}/**/*.test.ts'],
    // One for each core: by default a core is left idle, which on two cores is half of them.
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
