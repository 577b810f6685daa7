import type { Hex } from 'viem'
import { type Rpc, RpcOutageError } from '../chain/rpc.js'
import type { OnNetwork } from '../inspect/network.js'
import { isChatQueueClosed } from '../jobs/outbox.js'
import { authenticateAgent } from '../players/agent-tokens.js'
import { excludedUntil } from '../players/exclusion.js'
import { findPlayer, hasWallet } from '../players/players.js'
import { createRateLimiter, type RateLimit, type RateLimiter } from '../players/rate-limiter.js'
import { isUsedAnywhere, isUsedKey } from '../signer/pasted-keys.js'
import { accountTools } from './account-tools.js'
import type { Agent, McpDeps } from './agent.js'
import { chainTools } from './chain-tools.js'
import { gameTools } from './game-tools.js'
import { getProposalTool, proposeBetTool, proposeClaimTool } from './proposal-tools.js'
import { refuse } from './refusals.js'
import { guardTools, type Tool, ToolError } from './tool.js'

/** For each player, over all their tokens. A proposal is a message in their chat, and a look-up can take many requests. */
const LIMITS: Record<'requests' | 'proposals' | 'lookUps', RateLimit> = {
  requests: { burst: 60, refillMs: 500 },
  proposals: { burst: 10, refillMs: 30_000 },
  lookUps: { burst: 10, refillMs: 10_000 },
}

const toSeconds = (ms: number): number => Math.ceil(ms / 1000)

function refuseRequest(status: number, message: string, headers: Record<string, string> = {}): Response {
  return Response.json({ jsonrpc: '2.0', id: null, error: { code: -32_000, message } }, { status, headers })
}

/** The look-up may be on another network, which is not the one at fault. */
function explainPolygonOutage(error: unknown): never {
  if (!(error instanceof RpcOutageError)) throw error
  throw new ToolError(
    'Could not read Polygon to check that this is not a private key, so it was not looked up. Try again in a minute.',
  )
}

/** `/mcp`: one JSON-RPC message a request, from an agent with a player's token. */
export function createMcpEndpoint(
  deps: McpDeps,
  onNetwork: OnNetwork,
): (request: Request) => Promise<Response> {
  const { db, log, now, signer, subscan } = deps
  const requests = createRateLimiter(LIMITS.requests, now)
  const proposals = createRateLimiter(LIMITS.proposals, now)
  const lookUps = createRateLimiter(LIMITS.lookUps, now)

  function toolsFor(agent: Agent): Tool[] {
    const { player } = agent
    const within = (limiter: RateLimiter, what: string) => (): void => {
      const waitMs = limiter.take(player.id)
      if (waitMs > 0) throw new ToolError(`Too many ${what}. Try again in ${toSeconds(waitMs)} s.`)
    }
    async function notOnBreak(): Promise<void> {
      const until = await excludedUntil(db, player.id, now())
      if (until) refuse({ kind: 'excluded', until })
    }
    async function mayPropose(): Promise<void> {
      within(proposals, 'proposals')()
      if (await isChatQueueClosed(db, player.id))
        throw new ToolError(
          'The player has blocked the bot, so no card can reach them. Ask them to open the chat.',
        )
    }
    const isPrivateKey = async (rpc: Rpc, candidate: Hex): Promise<boolean> =>
      (hasWallet(player) && (await signer.isKnownKey(player.id, candidate))) ||
      (await isUsedAnywhere(deps, candidate).catch(explainPolygonOutage)) ||
      (rpc !== deps.rpc && isUsedKey(rpc, candidate))
    return [
      ...guardTools(gameTools(agent.deps), notOnBreak),
      ...accountTools(agent),
      ...guardTools(
        [...guardTools([proposeBetTool(agent)], notOnBreak), proposeClaimTool(agent)],
        mayPropose,
      ),
      getProposalTool(agent),
      ...(deps.walletsInUse
        ? guardTools(chainTools({ onNetwork, subscan, isPrivateKey }), within(lookUps, 'look-ups'))
        : []),
    ]
  }

  return async (request) => {
    const [, presented] =
      /^bearer +(sl_\S{1,100})\s*$/i.exec(request.headers.get('authorization') ?? '') ?? []
    const token = presented && (await authenticateAgent(db, presented, now()))
    const player = token && (await findPlayer(db, token.playerId))
    if (!token || !player)
      return refuseRequest(
        401,
        'This needs a valid token as "Authorization: Bearer sl_…". The player makes one with /agent in the chat.',
        { 'www-authenticate': 'Bearer' },
      )
    const waitMs = requests.take(player.id)
    if (waitMs > 0)
      return refuseRequest(429, `Too many requests. Try again in ${toSeconds(waitMs)} s.`, {
        'retry-after': String(toSeconds(waitMs)),
      })
    // A batch would pass many calls as one request.
    if ((await request.clone().text()).trimStart().startsWith('['))
      return refuseRequest(400, 'Batches are not served. Send one message a request.')
    const { answerRequest } = await import('./server.js')
    return answerRequest(toolsFor({ token, player, deps: deps.inMode(player.moneyMode) }), log, request)
  }
}
