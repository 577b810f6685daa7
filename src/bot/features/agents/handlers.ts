import { Composer, type MiddlewareFn } from 'grammy'
import type { AgentToken } from '../../../db/schema/agents.js'
import { looksLikeAmount } from '../../../domain/phrases/stake.js'
import { cleanText } from '../../../domain/text.js'
import {
  listAgentTokens,
  MAX_AGENT_TOKENS,
  renameAgentToken,
  revokeAgentToken,
} from '../../../players/agent-tokens.js'
import { isProposalLatest } from '../../../players/proposals.js'
import { issueAgentToken } from '../../../wallet/issue-agent-token.js'
import { type BotDeps, holdsWallet, onTap, type PlayerContext } from '../../telegram/context.js'
import { ask, onAnswerTo } from '../../telegram/dialog.js'
import { apart } from '../../ui/action.js'
import { code, type Html, lines, moment, paragraphs } from '../../ui/html.js'
import { button, copyButton, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { showBriefly } from '../auto-delete/show-briefly.js'
import { cancelButton, homeButton } from '../start/actions.js'
import { agentsAction, newTokenAction, renameTokenAction, revokeTokenAction } from './actions.js'

const TOKEN_SHOWN_MS = 3 * 60_000
const MAX_NAME = 20

export function agentHandlers(deps: BotDeps): Composer<PlayerContext> {
  const { db, now } = deps
  const show = async (ctx: PlayerContext): Promise<number> =>
    ctx.show(agentsScreen(ctx.t, await listAgentTokens(db, ctx.player.id)))
  const askName = (ctx: PlayerContext, tokenId: string, problem?: Html): Promise<void> =>
    ask(ctx, renameTokenAction.data({ tokenId }), {
      text: paragraphs(problem, ctx.t('agent-name-prompt', { max: MAX_NAME })),
      keyboard: [[cancelButton(ctx.t, agentsAction.data({}))]],
    })
  const composer = new Composer<PlayerContext>(
    onTap(agentsAction, show),
    onTap(newTokenAction, (ctx) => makeToken(deps, ctx)),
    onTap(revokeTokenAction, async (ctx, { tokenId }) => {
      await revokeAgentToken(db, ctx.player.id, tokenId, now())
      ctx.toast(ctx.t.plain('agent-revoked'))
      await show(ctx)
    }),
    onTap(renameTokenAction, (ctx, { tokenId }) => askName(ctx, tokenId)),
    onAnswerTo(renameTokenAction, async (ctx: PlayerContext, text, { tokenId }) => {
      const name = cleanText(text)
      if (!/[\p{L}\p{N}]/u.test(name) || name.length > MAX_NAME)
        return askName(ctx, tokenId, ctx.t('agent-name-refused'))
      await renameAgentToken(db, ctx.player.id, tokenId, name)
      return show(ctx)
    }),
  )
  composer.command('agent', show)
  return composer
}

/** An agent's card comes unasked, so a number under it may be its stake, or the answer to whatever was asked before. */
export function amountUnderProposal({ db, now }: BotDeps): MiddlewareFn<PlayerContext> {
  return async (ctx, next) => {
    const { message, player } = ctx
    const isUnclear =
      message?.text !== undefined &&
      looksLikeAmount(message.text) &&
      (await isProposalLatest(db, player.id, player.moneyMode, now()))
    return isUnclear ? ctx.show({ text: ctx.t('agent-card-first') }) : next()
  }
}

export async function makeToken(deps: BotDeps, ctx: PlayerContext): Promise<void> {
  const { t } = ctx
  const issued = await issueAgentToken(deps, ctx.player, t.plain('agent-name'))
  if (issued.kind === 'needs-code' && holdsWallet(ctx))
    return (await import('../security/ask-for-secret.js')).askForSecret(deps, ctx, {
      kind: 'new-agent-token',
    })
  const list = button(t.plain('button-agents'), apart(agentsAction.data({})))
  if (issued.kind !== 'made')
    return void (await ctx.show({ text: t('agent-too-many', { max: MAX_AGENT_TOKENS }), keyboard: [[list]] }))
  const { name, token } = issued
  const text = t('agent-token', { name, token: code(token), url: code(`${deps.publicUrl}/mcp`) })
  await showBriefly(
    deps,
    ctx,
    { text, keyboard: [[copyButton(t.plain('button-copy-token'), token), list]] },
    TOKEN_SHOWN_MS,
  )
}

function agentsScreen(t: Translator, tokens: readonly AgentToken[]): Screen {
  const line = ({ name, usedAt }: AgentToken): Html =>
    usedAt ? t('agent-used', { name, time: moment(usedAt, 'dt') }) : t('agent-unused', { name })
  return {
    text: paragraphs(t('agents-title'), tokens.length > 0 ? lines(...tokens.map(line)) : t('agents-none')),
    keyboard: [
      ...tokens.map(({ id: tokenId, name }) => [
        button(t.plain('button-revoke-token', { name }), revokeTokenAction.data({ tokenId }), 'danger'),
        button(t.plain('button-rename-token', { name }), renameTokenAction.data({ tokenId })),
      ]),
      [homeButton(t), button(t.plain('button-new-token'), newTokenAction.data({}), 'primary')],
    ],
  }
}
