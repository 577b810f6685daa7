#!/usr/bin/env node
import { Command } from 'commander'
import { SetupError } from '../domain/setup-error.js'

const FEED_HELP = "serve the games in this folder's saved Azuro replies"

// Each subcommand is loaded when it is run, so that the bot never loads the sandbox.
const program = new Command('sideline')
  .description('A Telegram bot for sports betting through Pinwin and Azuro')
  .showHelpAfterError()

program
  .command('start')
  .description('migrate the database and run the bot')
  .action(async () => (await import('./start.js')).start())

program
  .command('demo')
  .description('run the bot against the sandbox, with play money')
  .option('--feed <dir>', FEED_HELP)
  .action(async (options) => (await import('./demo.js')).demo(options))

program
  .command('sandbox')
  .description('run the stand-ins for Telegram, Polygon, Azuro and Pinwin alone')
  .option('--json', 'print their addresses as one line of JSON')
  .option('--feed <dir>', FEED_HELP)
  .action(async (options) => (await import('./sandbox.js')).sandbox(options))

try {
  await program.parseAsync()
} catch (error) {
  const { describeError } = await import('../log.js')
  console.error(error instanceof SetupError ? error.message : JSON.stringify(describeError(error)))
  process.exitCode = 1
}
// Idle keep-alive sockets would hold the process for seconds more.
process.stdout.write('', () => process.exit())
