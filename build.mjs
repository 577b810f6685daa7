// Builds dist/: the TypeScript, the files that it reads at run time, and the sandbox's contracts.
import { execSync } from 'node:child_process'
import { chmodSync, cpSync, existsSync, rmSync } from 'node:fs'

const run = (command) => execSync(command, { stdio: 'inherit' })

// A global install from git runs this without the dev dependencies.
if (!existsSync('node_modules/typescript'))
  run('npm ci --include=dev --ignore-scripts --global=false --location=project')

rmSync('dist', { recursive: true, force: true })
run('tsc')
run('tsc -p src/sandbox/page/client')
run('tsc -p src/bot/features/signing-page/client')
cpSync('src', 'dist', { recursive: true, filter: (path) => !/(\.ts|tsconfig\.json)$/.test(path) })
// The font's package has 21 others, so only this one is shipped, with its licence.
cpSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf', 'dist/fonts/DejaVuSans.ttf')
cpSync('node_modules/dejavu-fonts-ttf/LICENSE', 'dist/fonts/LICENSE')
run('node dist/sandbox/chain/compile.js')
chmodSync('dist/cli/sideline.js', 0o755)
