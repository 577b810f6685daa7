import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { parseGwei } from 'viem'
import { afterAll, expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { CAST_FOLDER } from '../harness/cast.js'
import { loadKey } from '../harness/elsewhere.js'
import { sendWithKey } from '../harness/send-with-key.js'
import { balanceOf } from '../harness/tokens.js'
import { nonceAt, usdtAt } from '../harness/transactions.js'
import { useTestEnv } from '../harness/use-test-env.js'
import { calldata, deployerOn } from '../inspect/contracts.js'

const testEnv = useTestEnv()
const folder = mkdtempSync(join(tmpdir(), 'sideline-cast-'))
afterAll(() => rmSync(folder, { recursive: true }))

const PAGE = readFileSync('docs/cast.md', 'utf8')

/** Each heading of the page, with the commands under it. */
const RECIPES = Object.fromEntries(
  PAGE.split(/^## /m)
    .slice(1)
    .map((section) => [section.split('\n')[0], /```sh\n(.*?)```/s.exec(section)[1]]),
)

async function runRecipe(heading, variables) {
  const env = {
    PATH: [CAST_FOLDER, process.env.PATH].join(delimiter),
    HOME: folder,
    ETH_RPC_URL: testEnv.world.env.POLYGON_RPC_URL,
    ...variables,
  }
  return (await promisify(execFile)('sh', ['-euc', RECIPES[heading]], { env, cwd: folder })).stdout
}

/** The player's keystore, as the operator exports it. */
async function exportWallet(player) {
  const files = { ETH_KEYSTORE: join(folder, `${player.id}.json`), ETH_PASSWORD: join(folder, 'passphrase') }
  writeFileSync(files.ETH_PASSWORD, 'a long enough passphrase\n')
  const options = ['--out', files.ETH_KEYSTORE, '--passphrase-file', files.ETH_PASSWORD]
  expect(await testEnv.spawn({}, ['keys', 'export', String(player.id), ...options]).exited).toBe(0)
  return files
}

it('has no recipe that is not run here', () => {
  expect(Object.keys(RECIPES)).toEqual(['Check a bet', 'Claim a bet', 'Rescue a token', 'Free a stuck nonce'])
  expect(PAGE.match(/```sh/g)).toHaveLength(4)
})

it('checks a bet that is open, lost, won and claimed, and claims it from another wallet', async () => {
  const [player, helper] = [await testEnv.player(), await testEnv.player()]
  const game = testEnv.game()
  const place = async (pick) => /Bet #(\d+)/.exec((await player.bet(pick)).text)[1]
  const [BET, lost] = [await place(game.home), await place(game.away)]
  await expect(runRecipe('Check a bet', { BET })).rejects.toThrow('reverted')
  await game.settle('home')
  expect(await runRecipe('Check a bet', { BET: lost })).toBe(`${player.address}\n0\n`)
  expect(await runRecipe('Check a bet', { BET })).toContain(`${player.address}\n9250000 `)

  const before = await usdtAt(testEnv, player.address)
  await runRecipe('Claim a bet', { BET, ...(await exportWallet(helper)) })
  expect(await usdtAt(testEnv, player.address)).toBe(before + 9_250_000n)
  const [, alreadyPaid] = /`(0x\w{8})` \(`AlreadyPaid`\)/.exec(PAGE)
  await expect(runRecipe('Check a bet', { BET })).rejects.toThrow(alreadyPaid)
})

it('rescues a token that the bot does not know', async () => {
  const player = await testEnv.player()
  const node = await deployerOn(testEnv.world.chain.rpc)
  const [TOKEN, TO] = [await node.deploy('Coin', 'Coin', 'COIN'), someAddress()]
  await node.send(TOKEN, calldata('Coin', 'transfer', player.address, 1_234_567_890_123_456_789n))
  await runRecipe('Rescue a token', { TOKEN, TO, ...(await exportWallet(player)) })
  expect(await balanceOf(testEnv, TOKEN, TO)).toBe('1234567890123.456789')
  expect(await balanceOf(testEnv, TOKEN, player.address)).toBe('0')
})

it('frees a stuck nonce, so that what was stuck is never paid', async () => {
  const player = await testEnv.player()
  const to = someAddress()
  await sendWithKey(testEnv, await loadKey(testEnv, player), { to, value: 1n, maxFeePerGas: parseGwei('40') })
  await runRecipe('Free a stuck nonce', await exportWallet(player))
  expect([await nonceAt(testEnv, player.address), (await testEnv.world.chain.balances(to)).pol]).toEqual([
    1,
    0n,
  ])
})
