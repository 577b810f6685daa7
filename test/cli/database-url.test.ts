import fc from 'fast-check'
import { expect, it } from 'vitest'
import { readConfig } from '../../src/app/config.js'
import { parseDatabaseUrl, withParameter } from '../../src/db/database-url.js'

const parse = (url, environment = {}) => parseDatabaseUrl(url, environment)

it.each([
  [
    'postgresql://u:p#1@db.example:6543/app',
    { user: 'u', password: 'p#1', host: 'db.example', port: '6543', dbname: 'app' },
  ],
  ['postgres://u:a?b=c:d@db/app?sslmode=require', { password: 'a?b=c:d', host: 'db', sslmode: 'require' }],
  ['postgres://u:p@ss@db/app', { password: 'p@ss', host: 'db' }],
  ['postgres://[::1]:5433/app', { host: '::1', port: '5433' }],
  ['postgres:///app?host=/run/postgresql', { host: '/run/postgresql', dbname: 'app' }],
  ['postgres://u@%2Frun%2Fpostgresql/app', { host: '/run/postgresql', user: 'u' }],
  ['postgres://db?user=me@corp&password=a+b', { host: 'db', user: 'me@corp', password: 'a+b' }],
  ['postgres://db/app?search_path=bot&max=5', { serverSettings: { search_path: 'bot' } }],
  ['postgres://db/app?options=-c+search_path%3Dbot', { options: '-c search_path=bot' }],
])('reads %s', (url, expected) => {
  expect(parse(url)).toMatchObject(expected)
})

it("falls back on libpq's variables, under the URL", () => {
  expect(
    parse('postgres://u@db/app', { PGPASSWORD: 'p', PGUSER: 'other', PGSSLMODE: 'require' }),
  ).toMatchObject({
    user: 'u',
    password: 'p',
    sslmode: 'require',
  })
})

it('lets an empty parameter override its variable', () => {
  const environment = { PGHOSTADDR: '127.0.0.9', PGOPTIONS: '-c search_path=other' }
  expect(parse('postgres://db/app?hostaddr=&options=', environment)).toEqual({
    host: 'db',
    dbname: 'app',
    serverSettings: {},
  })
})

it.each([
  ['postgres://u:hunter2/x@db/app', 'write / as %2F'],
  ['postgres://u:hunter2%@db/app', '% as %25'],
  ['postgres://u:hunter2', 'a # after a space'],
  ['postgres://u:hunter2@a,b/app', 'several hosts'],
  ['postgres://u:hunter2@db/app?sslmode=required', 'sslmode to be one of'],
  ['postgres://u:hunter2@db/app?gssencmode=require', 'gssencmode'],
  ['postgres://u:hunter2@db/app?service=prod', 'has service'],
  ['host=db password=hunter2', 'starts with postgres://'],
])('refuses %s with its cause, and without the password', (DATABASE_URL, cause) => {
  const read = () => readConfig({ DATABASE_URL, MASTER_KEY: 'ab'.repeat(32) })
  expect(read).toThrow(cause)
  expect(read).not.toThrow('hunter2')
})

it('gives back any password that has its / and % escaped, whatever is added to the URL', () => {
  const property = fc.property(
    fc.string({ minLength: 1 }),
    fc.constantFrom('', '/app', '/app?sslmode=allow'),
    (password, rest) => {
      const url = `postgres://u:${password.replace(/[%/]/g, encodeURIComponent)}@db${rest}`
      expect(parse(withParameter(url, 'sslmode=require'))).toMatchObject({
        password,
        host: 'db',
        sslmode: 'require',
      })
    },
  )
  fc.assert(property, { seed: 1, numRuns: 500 })
})
