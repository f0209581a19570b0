import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { existsSync } from 'node:fs'

const entries = {
  cli: 'src-main/cli/main.ts',
  desktop: 'src-main/desktop/main.ts',
  'solver-process': 'src-main/pool/solver-process.ts',
}

export default defineConfig({
  main: {
    build: {
      // The command line runs these files in plain Node, which may be older than Electron's.
      target: 'node20.19',
      rolldownOptions: {
        input: Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file))),
        // Chunks lie beside the entries, so a path relative to import.meta.url means the same in all of them.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue()],
    // `terastage serve` gives the same files to any current browser.
    build: { target: 'es2023', minify: true, rolldownOptions: { input: 'src-renderer/index.html' } },
  },
})
