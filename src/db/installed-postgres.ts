import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'

/** A cluster opens only in the major version that made it, and every release has made its clusters with this one. */
const MAJOR_VERSION = 17

/** Debian and Ubuntu keep the server's programs off PATH. */
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`

const VERSION_TIMEOUT_MS = 5_000

interface User {
  uid?: number
  gid?: number
}

/** The first folder with an `initdb` and a `postgres` of our major version that this user can run. */
export function findInstalledPostgres(
  user: User,
  searchPath: string = process.env.PATH ?? '',
): string | undefined {
  // A relative folder would mean something else in the cluster's folder, where the programs are run.
  return [...searchPath.split(delimiter).filter(isAbsolute), DEBIAN_FOLDER].find((folder) =>
    ['postgres', 'initdb'].every(
      (program) => readMajorVersion(join(folder, program), user) === MAJOR_VERSION,
    ),
  )
}

/** Undefined for a program that is missing or does not run, and for a beta, whose format on disk may differ. */
function readMajorVersion(program: string, user: User): number | undefined {
  if (!existsSync(program)) return undefined
  const { stdout } = spawnSync(program, ['--version'], {
    cwd: '/',
    env: { LC_ALL: 'C' },
    encoding: 'utf8',
    timeout: VERSION_TIMEOUT_MS,
    ...user,
  })
  const version = /\(PostgreSQL\) (\d+)\.\d/.exec(stdout ?? '')
  return version ? Number(version[1]) : undefined
}
