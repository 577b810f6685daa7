import { SetupError } from '../domain/setup-error.js'
import { type Sandbox, type SandboxOptions, startSandbox } from '../sandbox/sandbox.js'
import { stopSignal } from './signals.js'

export async function sandbox(options: { json?: boolean; feed?: string }): Promise<void> {
  const stopped = stopSignal()
  const { env, url, stop } = await openSandbox({ feedDir: options.feed })
  const settings = Object.entries(env).map(([name, value]) => `${name}=${value}`)
  console.log(
    options.json
      ? JSON.stringify({ env, control: url })
      : [...settings, `# Chat page and control routes: ${url}`].join('\n'),
  )
  await stopped
  await stop()
}

export function openSandbox(options: SandboxOptions): Promise<Sandbox> {
  return startSandbox(options).catch((error: Error) => {
    throw new SetupError(`Cannot start the sandbox: ${error.message}`)
  })
}
