#!/usr/bin/env node
import { homedir } from 'node:os'
import { Command } from 'commander'
import { expandHome } from '../domain/paths.js'
import { explainFileError, SetupError } from '../domain/setup-error.js'
import { skipWasmOptimizing } from './v8-flags.js'

const FEED_HELP = "serve the games in this folder's saved replies of Azuro or Polymarket"

const toPath = (typed: string): string => expandHome(typed, homedir())

// Each subcommand is loaded when it is run, so that the bot never loads the sandbox.
const program = new Command('sideline')
  .description('A Telegram bot for sports betting through Pinwin and Azuro')
  .showHelpAfterError()

program
  .command('start')
  .description('migrate the database and run the bot')
  .action(async () => {
    skipWasmOptimizing()
    await (await import('./start.js')).start()
  })

program
  .command('demo')
  .description('run the bot against the sandbox, with play money')
  .option('--feed <dir>', FEED_HELP, toPath)
  .action(async (options) => (await import('./demo.js')).demo(options))

program
  .command('sandbox')
  .description('run the stand-ins for Telegram, Polygon, Azuro, Pinwin and the other services alone')
  .option('--json', 'print their addresses as one line of JSON')
  .option('--feed <dir>', FEED_HELP, toPath)
  .action(async (options) => (await import('./sandbox.js')).sandbox(options))

program
  .command('doctor')
  .description('check the settings and every outside service, changing nothing')
  .action(async () => (await import('./doctor.js')).doctor())

program
  .command('migrate')
  .description('bring the database up to date, as start does')
  .action(async () => (await import('./migrate.js')).migrate())

program
  .command('pause')
  .description('stop taking new bets')
  .action(async () => (await import('./pause.js')).pause())

program
  .command('resume')
  .description('take bets again')
  .action(async () => (await import('./pause.js')).resume())

program
  .command('backup <file>')
  .description('write the database to a file, while the bot runs or not')
  .action(async (file) => (await import('./backup.js')).backup(toPath(file)))

program
  .command('restore <file>')
  .description('load a backup into a new, empty database')
  .action(async (file) => (await import('./backup.js')).restore(toPath(file)))

const keys = program.command('keys').description("look after the players' keys")

keys
  .command('rotate')
  .description('seal every wallet under MASTER_KEY, opening it with MASTER_KEY_OLD')
  .action(async () => (await import('./keys.js')).rotate())

keys
  .command('export')
  .description("write one player's key as an encrypted keystore file")
  .argument('<player>', 'a Telegram user id or a wallet address')
  .option('--player <id>', 'with an address that the database lacks: whose wallet it was')
  .option('--out <file>', 'where to write it (default: <address>.json)', toPath)
  .option('--passphrase-file <file>', 'read the passphrase from this file, not from standard input', toPath)
  .action(async (player, options) => (await import('./keys.js')).exportKey(player, options))

keys
  .command('repair')
  .description("put a player's account back in use after its rows were changed")
  .argument('<player>', 'a Telegram user id')
  .action(async (player) => (await import('./keys.js')).repair(player))

program
  .command('sponsor')
  .description("look after the gas sponsor's wallet")
  .command('withdraw')
  .description("send POL from it, through the bot's queue")
  .argument('<amount>', 'in POL, or "all"')
  .argument('<address>', 'where to send it, on Polygon')
  .action(async (amount, address) => (await import('./sponsor.js')).withdrawFromSponsor(amount, address))

const reader = (name: string): Command =>
  program
    .command(name)
    .option('--json', 'print the answer as JSON')
    .option(
      '--network <name>',
      'polygon (the default), mainnet, arbitrum or sepolia; with a Subscan key, polkadot or kusama',
    )
    .option('--rpc-url <url>', 'ask this provider and no other')

reader('inspect <address>')
  .description('say what an address is, and who controls it')
  .option('--from-block <number>', 'read role events from this block on, however many blocks that takes')
  .option('--to-block <number>', 'read role events up to this block')
  .option('--no-roles', 'do not read or follow roles')
  .action(async (address, options) => (await import('./inspect.js')).inspect(address, options))

reader('tx <hash-or-calldata>')
  .description('explain a transaction or an extrinsic, or decode calldata')
  .action(async (target, options) => (await import('./tx.js')).tx(target, options))

program
  .command('balance')
  .description("show a wallet's tokens, allowances and stuck nonces on Polygon")
  .argument('<wallet>', 'an address, an ENS name, or "sponsor"')
  .option('--json', 'print the answer as JSON')
  .option('--rpc-url <url>', 'ask this Polygon provider and no other')
  .action(async (wallet, options) => (await import('./balance.js')).balance(wallet, options))

program
  .command('mcp')
  .description('serve games, odds and on-chain look-ups to an agent, over MCP on stdio')
  .action(async () => (await import('./mcp.js')).mcp())

try {
  await program.parseAsync()
} catch (error) {
  const { describeError } = await import('../app/log.js')
  console.error(
    error instanceof SetupError
      ? error.message
      : (explainFileError(error) ?? JSON.stringify(describeError(error))),
  )
  process.exitCode = 1
}
// Exit now, since idle keep-alive sockets would hold the process for seconds more.
process.stdout.write('', () => process.exit())
