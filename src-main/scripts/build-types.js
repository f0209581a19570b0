// Writes the declarations of the library, src-solver/index.ts and all that it imports, to out/types.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import ts from 'typescript'

const OUT = 'out/types'

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.')
const program = ts.createProgram(['src-solver/index.ts'], {
  ...options,
  types: ['vite/client'],
  noEmit: false,
  incremental: false,
  declaration: true,
  emitDeclarationOnly: true,
  // `npm run typecheck` checks; this only has to write.
  noCheck: true,
  rootDir: '.',
  outDir: OUT,
})

/**
 * Node's module resolution, which users of the library may have chosen, wants an extension on each relative import.
 * @param {string} text
 */
const withExtensions = (text) => text.replace(/((?:from |import\()['"]\.\.?\/[^'"]+)(['"])/g, '$1.js$2')

rmSync(OUT, { recursive: true, force: true })
const { diagnostics } = program.emit(undefined, (file, text) => {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, withExtensions(text))
})
if (diagnostics.length) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))
  process.exit(1)
}
