import { defineConfig } from 'vite';

/** The command line. CommonJS starts faster than ES modules, and each command is its own chunk. */
export default defineConfig({
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'core/cli/minplus.ts',
    outDir: 'dist/cli',
    target: 'node18',
    rolldownOptions: {
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name].cjs' },
    },
  },
});
