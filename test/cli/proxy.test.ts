import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createServer as createTlsServer } from 'node:tls'
import { expect, it, onTestFinished } from 'vitest'
import { readConfig } from '../../src/app/config.js'
import { readEnv } from '../../src/app/env-file.js'
import { chooseProxy } from '../../src/clients/proxy.js'
import { startMoralis } from '../../src/sandbox/moralis.js'
import { makeCertificates, needProgram } from '../harness/programs.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return server.address().port
}

function splice(socket, port) {
  const upstream = connect(port, '127.0.0.1')
  for (const end of [socket, upstream])
    end.on('error', () => [socket, upstream].map((each) => each.destroy()))
  socket.pipe(upstream).pipe(socket)
}

it('reaches every service through HTTPS_PROXY, except those in NO_PROXY', async (context) => {
  needProgram(context, 'openssl')
  const folder = mkdtempSync(join(tmpdir(), 'sideline-proxy-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const { ca, cert, key } = makeCertificates(folder, 'localhost')
  const moralis = await startMoralis(testEnv.world)
  onTestFinished(moralis.stop)

  // Each service gets a TLS front of its own, so that the proxy can tell them apart by port.
  const plain = { ...testEnv.env, MORALIS_API_URL: moralis.url }
  const services = [
    'TELEGRAM_API_ROOT',
    'POLYGON_RPC_URL',
    'AZURO_API_URL',
    'AZURO_STREAM_URL',
    'AZURO_BETS_URL',
    'MORALIS_API_URL',
    'PINWIN_API_URL',
  ]
  const secure = {}
  for (const name of services) {
    const tls = { cert: readFileSync(cert), key: readFileSync(key) }
    const port = await listening(createTlsServer(tls, (socket) => splice(socket, new URL(plain[name]).port)))
    secure[name] = plain[name].replace(/^(\w+):\/\/[\d.:]+/, `$1s://localhost:${port}`)
  }
  const tunnelled = new Set()
  const proxy = createServer().on('connect', (request, socket) => {
    if (request.headers['proxy-authorization'] !== `Basic ${btoa('ana:p@ss')}`)
      return socket.end('HTTP/1.1 407 No\r\n\r\n')
    tunnelled.add(services.find((name) => new URL(secure[name]).host === request.url))
    socket.write('HTTP/1.1 200 OK\r\n\r\n')
    splice(socket, Number(request.url.split(':')[1]))
  })

  const run = testEnv.spawn(
    {
      ...secure,
      MORALIS_API_KEY: moralis.apiKey,
      MORALIS_STREAM_SECRET: moralis.secret,
      MORALIS_WEBHOOK_URL: 'http://127.0.0.1:9/moralis',
      NODE_EXTRA_CA_CERTS: ca,
      https_proxy: `ana:p%40ss@127.0.0.1:${await listening(proxy)}`,
      NO_PROXY: `example.org, ${new URL(secure.AZURO_BETS_URL).host}`,
    },
    ['doctor'],
  )
  await run.exited
  // Pinwin's payload names Azuro by its plain address, which the bot has not been given.
  expect(run.output.match(/^FAIL.*/gm)).toEqual(['FAIL  Pinwin: its payload fails on apiUrl'])
  expect([...tunnelled].sort()).toEqual(services.filter((name) => name !== 'AZURO_BETS_URL').sort())
})

it.each([
  ['https://api.example.com', '', 'secure'],
  ['wss://api.example.com/feed', '', 'secure'],
  ['http://api.example.com', '', 'plain'],
  ['https://api.example.com', '*', undefined],
  ['https://api.example.com', 'other.org, Example.COM', undefined],
  ['https://api.example.com', '.example.com', undefined],
  ['https://api.example.com', '*.example.com:443', undefined],
  ['https://api.example.com', 'example.com:8443', 'secure'],
  ['https://notexample.com', 'example.com', 'secure'],
  ['https://127.0.0.9', '127.0.0.0/8', undefined],
  ['https://127.0.0.9', '127.0.1.0/24, 0.9, 127.0.0.0/99', 'secure'],
  ['https://[::1]:8443', '::1', undefined],
])('routes %s under NO_PROXY="%s"', (url, NO_PROXY, expected) => {
  const config = readConfig(readEnv({ HTTPS_PROXY: 'secure', http_proxy: 'plain', NO_PROXY }, 'no-such-file'))
  expect(chooseProxy(url, config)).toBe(expected && `http://${expected}`)
})

it('makes no outside call that goes round the HTTP client', () => {
  // The signing page's script runs in the player's browser, and calls only the bot.
  const bypasses = readdirSync('src', { recursive: true })
    .filter(
      (file) =>
        file.endsWith('.ts') && !/^(sandbox|clients.http-(client|exchange))|signing-page.client/.test(file),
    )
    .filter((file) => {
      const source = readFileSync(join('src', file), 'utf8')
      const connects = /\b(http|WebSocket|GraphQLClient)\(/.test(source)
      return (
        /(await|return|=>|=) fetch\(|'undici'|'https-proxy-agent'/.test(source) ||
        (connects && !/\bHttpClient\b|fetchFn/.test(source))
      )
    })
  expect(bypasses).toEqual([])
})
