import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

export default defineConfig({
  main: {
    build: {
      // The command line and the library run in plain Node, which may be older than Electron's.
      target: 'node20.19',
      rolldownOptions: {
        input: {
          cli: 'src-main/cli/main.ts',
          desktop: 'src-main/desktop/main.ts',
          'solver-process': 'src-main/pool/solver-process.ts',
          library: 'src-solver/index.ts',
        },
        preserveEntrySignatures: 'strict',
        // Chunks lie beside the entries, so a path relative to import.meta.url means the same in all of them.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    // A sandboxed preload script must be one CommonJS file.
    build: { rolldownOptions: { input: 'src-main/desktop/preload.ts', output: { format: 'cjs' } } },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue()],
    build: {
      // `terastage serve` gives the same files to any current browser.
      target: 'es2023',
      minify: true,
      // In kB. The page loads from this machine, so a chunk the size of ECharts or three.js costs little.
      chunkSizeWarningLimit: 1500,
      rolldownOptions: { input: 'src-renderer/index.html' },
    },
  },
})
