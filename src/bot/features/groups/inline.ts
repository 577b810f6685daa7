import { Composer } from 'grammy'
import type { InlineQueryResultArticle } from 'grammy/types'
import { type ListedBet, standingOdds } from '../../../domain/bet.js'
import type { Game } from '../../../domain/catalogue.js'
import { expandQuery, matches } from '../../../domain/search.js'
import { holdsSecret } from '../../../domain/secrets.js'
import { unlessDown } from '../../../domain/service-error.js'
import { cleanText, clip } from '../../../domain/text.js'
import { search } from '../../../picks/search-games.js'
import { type BotDeps, hasAccount, mayBet, type VisitorContext } from '../../telegram/context.js'
import { identify } from '../../telegram/identify.js'
import { lines } from '../../ui/html.js'
import { linkButton, render, type Screen } from '../../ui/screen.js'
import { BET_RECORDS } from '../bets/records.js'
import { formatLegs } from '../bets/screens.js'
import { gameHeading } from '../browse/labels.js'
import { linkInMode } from '../play/actions.js'
import { tailButton } from './post-screen.js'

const MAX_BETS = 10
const MAX_GAMES = 15
const BETS_SEARCHED = 100

/** Mark the results as personal, or Telegram would show one person's bets to the next who types the same words. */
const PERSONAL = { is_personal: true, cache_time: 0 }

/** Typing the bot's name and a team in any chat offers games, and the sender's own open bets, as cards. */
export function inlineMode(anyDeps: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>()
  composer.on('inline_query', identify(anyDeps), async (ctx) => {
    const { t, me } = ctx
    const deps = anyDeps.inMode(t.moneyMode)
    const text = holdsSecret(ctx.inlineQuery.query) ? '' : clip(cleanText(ctx.inlineQuery.query), 64)
    const article = (
      id: string,
      title: string,
      description: string,
      screen: Screen,
    ): InlineQueryResultArticle => {
      const { text: message_text, options } = render({ banner: t.banner() }, screen)
      const { reply_markup, ...format } = options
      return {
        type: 'article',
        id,
        title: clip(title, 120),
        description: clip(description, 200),
        reply_markup,
        input_message_content: { message_text, ...format },
      }
    }

    if (hasAccount(ctx) && !mayBet(deps, ctx)) return void (await ctx.answerInlineQuery([], PERSONAL))
    const [bets, games] = await Promise.all([
      ownBets(deps, ctx, text),
      gamesFor(deps, text).catch(unlessDown),
    ])
    const results = [
      ...bets.map((bet) => {
        const odds = t.odds(standingOdds(bet, t.pricing.combineOdds))
        const title = t.plain('inline-bet-title', {
          picks: bet.legs.map((leg) => leg.outcome).join(', '),
          odds,
        })
        return article(bet.alias, title, bet.legs.map((leg) => leg.game).join(', '), {
          text: lines(t('inline-bet', { odds }), formatLegs(t, bet.legs, 2_000)),
          keyboard: [[tailButton(t, t.plain('button-tail'), me.username, bet)]],
        })
      }),
      ...(games ?? []).slice(0, MAX_GAMES).map((game) =>
        article(game.id, game.title, `${game.league.name} · ${game.league.country.name}`, {
          text: gameHeading(t, game),
          keyboard: [[linkButton(t.plain('button-see-odds'), me.username, linkInMode(t, `g_${game.id}`))]],
        }),
      ),
    ]
    await ctx.answerInlineQuery(results, PERSONAL)
  })
  return composer
}

async function ownBets(
  { db, moneyMode }: BotDeps,
  { player }: VisitorContext,
  text: string,
): Promise<ListedBet[]> {
  const open = player
    ? await BET_RECORDS[moneyMode].list(db, player.id, 'open', { offset: 0, limit: BETS_SEARCHED })
    : []
  const readings = expandQuery(text)
  return open
    .filter(({ legs }) => !text || legs.some((leg) => matches(readings, [leg.game, leg.outcome])))
    .slice(0, MAX_BETS)
}

async function gamesFor(deps: BotDeps, text: string): Promise<Game[]> {
  if (text) return (await search(deps, text)).value.games
  return (await deps.gameLists.topGames({ phase: 'prematch', order: 'popular' })).value
}
