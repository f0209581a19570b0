import vue from '@vitejs/plugin-vue'
import { resolve } from 'node:path'
import { defineConfig } from 'electron-vite'

/** The notices of the libraries in each bundle */
const license = { fileName: 'third-party-licenses.md' }

type ModuleGraph = { getModuleInfo(id: string): { importedIds: string[] } | null }

/** All that this file loads at its start is one chunk, since Node takes a millisecond or two over each file. */
function startChunk(
  name: string,
  entry: string,
): { name(id: string, graph: ModuleGraph): string | null; debugName: string } {
  let modules: Set<string> | undefined
  function importsOf(graph: ModuleGraph): Set<string> {
    const found = new Set(graph.getModuleInfo(resolve(entry))?.importedIds)
    for (const module of found) graph.getModuleInfo(module)?.importedIds.forEach((next) => found.add(next))
    return found
  }
  return { name: (id, graph) => ((modules ??= importsOf(graph)).has(id) ? name : null), debugName: name }
}

export default defineConfig({
  main: {
    // fflate's Node build declares a `require`, which clashes with the one that electron-vite adds.
    resolve: { alias: [{ find: /^fflate$/, replacement: 'fflate/browser' }] },
    build: {
      // The command line and the library run in plain Node, which may be older than Electron's.
      target: 'node20.19',
      // Libraries are bundled in: the command starts sooner, and an install has next to nothing to fetch.
      externalizeDeps: false,
      license,
      rolldownOptions: {
        input: {
          cli: 'src-main/cli/main.ts',
          desktop: 'src-main/desktop/main.ts',
          'solver-process': 'src-main/pool/solver-process.ts',
          library: 'src-solver/index.ts',
        },
        // The optional native helpers of ws, which does without them.
        external: ['bufferutil', 'utf-8-validate'],
        preserveEntrySignatures: 'strict',
        // Chunks lie beside the entries, so a path relative to import.meta.url means the same in all of them.
        output: {
          chunkFileNames: '[name]-[hash].js',
          codeSplitting: {
            groups: [
              startChunk('solver', 'src-main/pool/solver-process.ts'),
              startChunk('project', 'src-solver/index.ts'),
              startChunk('command', 'src-main/cli/commands/run.ts'),
            ],
          },
        },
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
    // Workers load their heavier readers on demand.
    worker: { format: 'es' },
    build: {
      // `terastage serve` gives the same files to any current browser.
      target: 'es2023',
      minify: true,
      license,
      // In kB. The page loads from this machine, so a chunk the size of ECharts or three.js costs little.
      chunkSizeWarningLimit: 1500,
      rolldownOptions: { input: 'src-renderer/index.html' },
    },
  },
})
