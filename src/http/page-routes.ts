import type { IncomingMessage } from 'node:http'
import { extname } from 'node:path'
import { PAGE_PATH } from '../domain/own-wallet.js'
import { parseJson } from '../domain/text.js'
import { type Reply, type Route, readBody } from './server.js'

/** Twice the largest signature that is taken, in hex. */
const MAX_BODY_BYTES = 2 ** 15

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'x-robots-tag': 'noindex',
  'cache-control': 'no-store',
}

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
}

/** A wallet for the demo: a script that announces it on the page, and what that script's requests are sent to. */
export interface PlayWallet {
  script: string
  answer(body: unknown): Promise<unknown>
}

export interface PageEndpoint {
  files: ReadonlyMap<string, string>
  answer(body: unknown): Promise<{ status: number; view: unknown }>
  playWallet: PlayWallet | undefined
}

function reply(status: number, ending: string, text: string): Reply {
  return [status, text, { ...HEADERS, 'content-type': `${TYPES[ending]}; charset=utf-8` }]
}

function jsonRoute(answer: PageEndpoint['answer']): Route {
  return async (request: IncomingMessage) => {
    const body = await readBody(request, MAX_BODY_BYTES)
    if (body === undefined) return [413, 'too large']
    const { status, view } = await answer(parseJson(body))
    return reply(status, '.json', JSON.stringify(view))
  }
}

/** The signing page's routes, as a method and a path under PUBLIC_URL. */
export function listPageRoutes({ files, answer, playWallet }: PageEndpoint): [string, string, Route][] {
  const served = new Map(files)
  const routes: [string, string, Route][] = [['POST', PAGE_PATH, jsonRoute(answer)]]
  if (playWallet) {
    const tag = '<script type="module" src="sign/play-wallet.js"></script>'
    served.set('index.html', files.get('index.html')?.replace('</head>', `${tag}</head>`) ?? '')
    served.set('play-wallet.js', playWallet.script)
    const route = jsonRoute(async (body) => ({ status: 200, view: await playWallet.answer(body) }))
    routes.push(['POST', `${PAGE_PATH}/play-wallet`, route])
  }
  for (const [name, text] of served) {
    const path = name === 'index.html' ? PAGE_PATH : `${PAGE_PATH}/${name}`
    routes.push(['GET', path, async () => reply(200, extname(name), text)])
  }
  return routes
}
