import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

/** The page. Its addresses are relative, since each host serves it from a place of its own. */
export default defineConfig({
  root: 'renderer',
  base: './',
  cacheDir: '../.cache/vite',
  logLevel: 'warn',
  plugins: [react()],
  // The worker for run files needs gzip at once, where the others load it on demand.
  worker: { format: 'es', rolldownOptions: { checks: { ineffectiveDynamicImport: false } } },
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'chrome114',
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // Monaco is large, and comes from the disk.
    chunkSizeWarningLimit: 5000,
  },
});
