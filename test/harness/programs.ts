import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path of the first of these programs that is installed. */
export const findProgram = (...names) =>
  [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync)

/** Skips the test, and says why, unless one of these programs is installed. `.ci/run` installs them all. */
export function needProgram({ skip, task }, ...names) {
  const path = findProgram(...names)
  if (path) return path
  console.warn(`Skipped "${task.name}": ${names[0]} is not installed.`)
  return skip()
}

/** Makes a private CA, and a certificate from it for one name. Returns the paths of the files. */
export function makeCertificates(folder, name) {
  const [ca, caKey, cert, key] = ['ca.crt', 'ca.key', 'server.crt', 'server.key'].map((file) =>
    join(folder, file),
  )
  const issue = (subject, keyFile, certFile, ...more) =>
    execFileSync(
      'openssl',
      [
        'req',
        '-x509',
        '-newkey',
        'rsa:2048',
        '-nodes',
        '-days',
        '2',
        '-subj',
        `/CN=${subject}`,
        '-keyout',
        keyFile,
        '-out',
        certFile,
        ...more,
      ],
      { stdio: 'ignore' },
    )
  issue('Test CA', caKey, ca)
  issue(name, key, cert, '-CA', ca, '-CAkey', caKey, '-addext', `subjectAltName=DNS:${name}`)
  return { ca, cert, key }
}
