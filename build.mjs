// Builds dist/: the TypeScript, the files that it reads at run time, and the sandbox's contracts.
import { execSync } from 'node:child_process'
import { chmodSync, cpSync, rmSync } from 'node:fs'

const run = (command) => execSync(command, { stdio: 'inherit' })

rmSync('dist', { recursive: true, force: true })
run('tsc')
run('tsc -p src/sandbox/page/client')
cpSync('src', 'dist', { recursive: true, filter: (path) => !/(\.ts|tsconfig\.json)$/.test(path) })
run('node dist/sandbox/chain/compile.js')
chmodSync('dist/cli/sideline.js', 0o755)
