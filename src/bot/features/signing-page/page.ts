import { readdirSync, readFileSync } from 'node:fs'
import { RpcOutageError } from '../../../chain/rpc.js'
import { parseLanguage } from '../../../domain/preferences.js'
import { TamperedError } from '../../../domain/tampered-error.js'
import { findPlayer } from '../../../players/players.js'
import { createRateLimiter } from '../../../players/rate-limiter.js'
import type { BotDeps } from '../../telegram/context.js'
import { type Translator, translatorFor } from '../../ui/translator.js'
import { answerCardPage } from './card-page.js'
import type { PageView } from './client/view.js'
import { answerConnectPage } from './connect-page.js'
import { loadPageCard } from './page-cards.js'
import { buildView, type PageContent, type PageRequest, pageRequest } from './page-request.js'

const STATIC = new URL('client/', import.meta.url)
// This folder is four below the package's root, in both src/ and dist/.
const COMPILED = new URL('../../../../dist/bot/features/signing-page/client/', import.meta.url)

/** A page that waits asks about once a second. */
const REQUESTS = { burst: 40, refillMs: 400 }

export interface SigningPage {
  /** The page itself is `index.html`. It is the same for everybody, and asks `answer` for the rest. */
  files: Map<string, string>
  answer(body: unknown): Promise<{ status: number; view: PageView }>
}

/** Whose link it is, and how to answer it. */
interface Visit {
  userId: number
  language: string | undefined
  answer(t: Translator): Promise<PageContent>
}

export function createSigningPage(deps: BotDeps): SigningPage {
  const limiter = createRateLimiter(REQUESTS, deps.now)
  const read = (folder: URL, ending: RegExp): [string, string][] =>
    readdirSync(folder)
      .filter((name) => ending.test(name))
      .map((name) => [name, readFileSync(new URL(name, folder), 'utf8')])

  return {
    files: new Map([...read(STATIC, /\.(html|css)$/), ...read(COMPILED, /\.js$/)]),
    async answer(body) {
      const request = pageRequest.safeParse(body).data
      const visit = request && (await findVisit(deps, request))
      const player = visit && (await findPlayer(deps.db, visit.userId))
      const t = player
        ? translatorFor(deps.translators, player)
        : deps.translators(parseLanguage(visit?.language ?? request?.language))
      const say = (status: number, key: string, chain?: string) => ({
        status,
        view: buildView(t, { card: t(key, chain ? { chain } : {}) }),
      })
      if (!request) return say(400, 'page-unreadable')
      if (!visit) return say(404, request.token ? 'page-expired' : 'page-no-token')
      if (limiter.take(visit.userId) > 0) return say(429, 'slow-down')
      try {
        return { status: 200, view: buildView(t, await visit.answer(t)) }
      } catch (error) {
        if (error instanceof TamperedError) return say(409, 'tampered')
        const isOutage = error instanceof RpcOutageError
        deps.log[isOutage ? 'warn' : 'error']({ error }, 'the signing page could not be answered')
        return isOutage ? say(503, 'page-polygon-down', error.chain) : say(503, 'fault')
      }
    },
  }
}

async function findVisit(deps: BotDeps, request: PageRequest): Promise<Visit | undefined> {
  const target = await deps.signer.readPageToken(request.token)
  if (!target) return undefined
  if (target.name === 'connect') {
    const link = deps.mayConnect ? await deps.signer.readConnectLink(deps.db, target.id) : undefined
    return (
      link && {
        userId: link.userId,
        language: link.language,
        answer: (t) => answerConnectPage(deps, t, link, request),
      }
    )
  }
  const loaded = await loadPageCard(deps, target.name, target.id)
  return (
    loaded && {
      userId: loaded.card.playerId,
      language: undefined,
      answer: (t) => answerCardPage(deps, t, loaded, request),
    }
  )
}
