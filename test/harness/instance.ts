import { spawn } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { fileURLToPath } from 'node:url'
import { until } from './until.js'

export const BIN = fileURLToPath(new URL('../../dist/cli/sideline.js', import.meta.url))

/** Runs the built `sideline` command as a process of its own, with only these settings. */
export function runCli(args, env, { cwd = tmpdir(), onOutput, bin = BIN, nodeFlags = [] } = {}) {
  const child = spawn(process.execPath, [...nodeFlags, bin, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
  })
  const run = {
    child,
    output: '',
    exited: once(child, 'close').then(([code]) => code),
    async printed(pattern) {
      await until(
        () => pattern.test(run.output) || child.exitCode !== null,
        () => `${pattern} in:\n${run.output}`,
        40_000,
      )
      if (!pattern.test(run.output)) throw new Error(`Exited without printing ${pattern}:\n${run.output}`)
      return pattern.exec(run.output)
    },
    ready: () => run.printed(/"msg":"ready"/).then(() => run),
    kill(signal = 'SIGKILL') {
      child.kill(signal)
      return run.exited
    },
  }
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      run.output += chunk
      onOutput?.(String(chunk))
    })
  }
  return run
}

/** It is below the range from which the system hands out ports, so that no other socket is given it before it is used. */
export async function freePort() {
  for (;;) {
    const port = randomInt(12_000, 32_000)
    const server = createServer().listen(port, '127.0.0.1')
    if (!(await once(server, 'listening').catch(() => false))) continue
    await new Promise((resolve) => server.close(resolve))
    return port
  }
}
