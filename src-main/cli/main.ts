#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { version } from '../../package.json'
import { Cancelled, InputError, toFailure } from '../../src-solver/errors'
import { printable } from './output'

const program = new Command('terastage')
  .description('Design multi-stage terahertz sources.')
  .version(version)
  .exitOverride()

// Each file in commands/ adds one command.
const commands = import.meta.glob<{ register(program: Command): void }>('./commands/*.ts', { eager: true })
for (const command of Object.values(commands)) command.register(program)

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2
  else {
    console.error(`terastage: ${error instanceof Cancelled ? 'stopped' : printable(toFailure(error).message)}`)
    process.exitCode = error instanceof InputError ? 2 : 1
  }
}
