import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { Agent, type IncomingMessage, request } from 'node:http'
import { createRequire } from 'node:module'
import { json } from 'node:stream/consumers'
import { CHAIN_ID } from './addresses.js'

export type Rpc = <Result = unknown>(method: string, params?: readonly unknown[]) => Promise<Result>
export type Anvil = { rpc: Rpc; stop(): Promise<void> }

export class RpcError extends Error {
  override readonly name = 'RpcError'

  constructor(
    message: string,
    readonly code: number = -32000,
    readonly data?: unknown,
  ) {
    super(message)
  }
}

const WINDOWS: boolean = process.platform === 'win32'

export async function startAnvil(genesisSeconds: number, chainId: number = CHAIN_ID): Promise<Anvil> {
  const settings = {
    host: '127.0.0.1',
    port: 0,
    'chain-id': chainId,
    timestamp: genesisSeconds,
    // For the demo's play wallet, which has anvil sign.
    accounts: 10,
    balance: 0,
    'mnemonic-random': 12,
    order: 'fifo',
    // Puts `finalized` two blocks behind the head.
    'slots-in-an-epoch': 1,
    // Keeps this many past states in memory and none on disk.
    'prune-history': 64,
  }
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`)
  // Detached, so that Ctrl-C leaves the chain up until its users have shut down.
  const child = spawn(binary(), ['--no-mining', ...flags], { detached: !WINDOWS })
  const closed = new Promise<void>((resolve) => child.once('close', () => resolve()))
  endWithThisProcess(child)
  const url = await listening(child)
  const agent = new Agent({ keepAlive: true, maxSockets: 32 })
  return {
    rpc: (method, params = []) => post(url, agent, method, params),
    async stop() {
      child.kill('SIGKILL')
      await closed
      agent.destroy()
    },
  }
}

/** The npm wrapper orphans anvil when it is killed, so the platform's binary is run directly. */
function binary(): string {
  const platform = `${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`
  const wrapper = createRequire(import.meta.url).resolve('@foundry-rs/anvil/package.json')
  try {
    return createRequire(wrapper).resolve(`@foundry-rs/anvil-${platform}/bin/anvil${WINDOWS ? '.exe' : ''}`)
  } catch (cause) {
    throw new Error(`The sandbox needs anvil, and @foundry-rs/anvil-${platform} is not installed`, { cause })
  }
}

/** A shell waits on a pipe from this process, which closes even on kill -9. Windows ends children itself. */
function endWithThisProcess(child: ChildProcessWithoutNullStreams): void {
  if (WINDOWS || child.pid === undefined) return
  const watchdog = spawn('/bin/sh', ['-c', `read _; kill -9 ${child.pid}`], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  })
  child.once('exit', () => watchdog.kill('SIGKILL'))
}

function listening(child: ChildProcessWithoutNullStreams): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = ''
    const read = (chunk: Buffer): void => {
      output += chunk
      const address = /Listening on (127\.0\.0\.1:\d+)\s/.exec(output)?.[1]
      if (!address) return
      for (const stream of [child.stdout, child.stderr]) stream.off('data', read).resume()
      resolve(`http://${address}`)
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    child.once('error', (cause) => reject(new Error('anvil could not be started', { cause })))
    child.once('close', () => reject(new Error(`anvil exited before it listened: ${output.trim()}`)))
  })
}

async function post<Result>(
  url: string,
  agent: Agent,
  method: string,
  params: readonly unknown[],
): Promise<Result> {
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(url, { method: 'POST', agent, headers: { 'content-type': 'application/json' } }, resolve)
      .on('error', reject)
      .end(JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }))
  })
  const reply = (await json(response)) as { result: Result; error?: RpcError }
  if (reply.error) throw new RpcError(reply.error.message, reply.error.code, reply.error.data)
  return reply.result
}
