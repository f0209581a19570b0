#!/usr/bin/env node
// Both settings hold only for code that is loaded after them, so nothing else is imported here.
import module from 'node:module'

// From Node 22.8 on, the program is compiled once and not at every start.
;(module as { enableCompileCache?(): void }).enableCompileCache?.()

// Compiling a checker for each schema costs a command more than it saves. Zod reads this as it loads.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } })

await (await import('./program')).runProgram()
