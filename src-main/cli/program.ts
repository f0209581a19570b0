import { Command, CommanderError } from 'commander'
import { version } from '../../package.json'
import { toFailure } from '../../src-solver/base/errors'
import { printable } from './output'

/** Each file in commands/ adds the command of its name. */
const COMMANDS = import.meta.glob<{ register(program: Command): void }>('./commands/*.ts')

export async function makeProgram(): Promise<Command> {
  const program = new Command('terastage')
    .description('Design multi-stage terahertz sources.')
    .version(version)
    .exitOverride()
  // Only the one that is named is loaded, so that it starts quickly. Help, or a mistyped name, needs them all.
  const named = COMMANDS[`./commands/${process.argv[2]}.ts`]
  for (const load of named ? [named] : Object.values(COMMANDS)) (await load()).register(program)
  return program
}

export async function runProgram(): Promise<void> {
  const program = await makeProgram()
  try {
    // Said outright: on Electron's Node, commander would take the arguments for those of a packaged app.
    await program.parseAsync(process.argv, { from: 'node' })
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2
    else {
      const { kind, message } = toFailure(error)
      console.error(`terastage: ${printable(message)}`)
      process.exitCode = kind === 'input' ? 2 : 1
    }
  }
}
