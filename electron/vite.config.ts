import { defineConfig } from 'vite';

/**
 * Electron's three entries, with every dependency bundled. A sandboxed preload cannot load a
 * second file, so it must share nothing but types with the other two.
 */
export default defineConfig({
  cacheDir: '.cache/vite',
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/electron',
    target: 'node18',
    rolldownOptions: {
      input: {
        main: 'electron/main.ts',
        preload: 'electron/preload.ts',
        solver: 'electron/solver.ts',
      },
      external: ['electron'],
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  },
});
