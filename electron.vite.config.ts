import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

export default defineConfig({
  main: {
    build: { rollupOptions: { input: { cli: 'src-main/cli/main.ts' } } },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue()],
    build: { minify: true, rollupOptions: { input: 'src-renderer/index.html' } },
  },
})
