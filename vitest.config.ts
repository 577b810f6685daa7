import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const DIST = fileURLToPath(new URL('dist/', import.meta.url))

// The npm scripts build first and pass `--mode built`. Node then loads the built code itself, which is quicker than having
// vitest transform the source. A bare `npx vitest` runs the source.
export default defineConfig(({ mode }) => ({
  resolve: { alias: mode === 'built' ? [{ find: /^(\.\.\/)+src\//, replacement: DIST }] : [] },
  test: {
    server: { deps: { external: [/\/dist\//] } },
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/harness/postgres.ts',
    expect: { poll: { timeout: 20_000 } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 4,
    // Files share their workers, since loading the bot's libraries takes longer than most files' tests.
    isolate: false,
    // The suite is bound by CPU, and these make garbage collection cheaper.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64', '--single-threaded-gc'],
  },
}))
