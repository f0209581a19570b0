import { Command } from 'commander'
import { version } from '../../package.json'

export const program = new Command('terastage')
  .description('Design multi-stage terahertz sources.')
  .version(version)
  .exitOverride()

// Each file in commands/ adds one command. Not in main.ts: the bundler would put these imports ahead of its #! line.
const commands = import.meta.glob<{ register(program: Command): void }>('./commands/*.ts', { eager: true })
for (const command of Object.values(commands)) command.register(program)
