// Compiles the AssemblyScript kernels into a module that every bundler and test runner can import.
import asc from 'assemblyscript/asc'
import { writeFileSync } from 'node:fs'

const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort=', '--debug']
const { error, stderr } = await asc.main(['src-solver/kernels/assembly/index.ts', '--outFile', 'kernels', ...flags], {
  writeFile(_name, bytes) {
    const base64 = Buffer.from(bytes).toString('base64')
    writeFileSync('src-solver/kernels/simd/binary.generated.ts', `export const KERNELS_BASE64: string = '${base64}'\n`)
  },
})
if (error) {
  console.error(stderr.toString())
  process.exit(1)
}
