import { defineConfig } from 'vite';

/** The command line. CommonJS starts faster than ES modules, and each command is its own chunk. */
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node18',
    rolldownOptions: {
      input: { minplus: 'core/cli/minplus.ts', bench: 'core/bench/bench.ts' },
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name].cjs' },
    },
  },
});
