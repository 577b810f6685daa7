import { Composer } from 'grammy'
import type { InlineQueryResultArticle } from 'grammy/types'
import { unlessDown } from '../../azuro/http.js'
import { listBets } from '../../betting/bet-lists.js'
import { search } from '../../betting/search.js'
import type { BetRow } from '../../db/schema/betting.js'
import { standingOdds } from '../../domain/bet.js'
import type { Game } from '../../domain/catalogue.js'
import { matches, readingsOf } from '../../domain/search.js'
import { holdsSecret } from '../../domain/secrets.js'
import { cleanText, clip } from '../../domain/text.js'
import { legsOf } from '../bets/screens.js'
import { gameHeading } from '../browse/game-screens.js'
import type { BotDeps, VisitorContext } from '../context.js'
import { identify } from '../guards/identify.js'
import { lines } from '../html.js'
import { breakOf } from '../limits/limits.js'
import { bannerOf } from '../replying.js'
import { linkButton, render, type Screen } from '../screen.js'
import { tailButton } from './post-screen.js'

const MAX_BETS = 10
const MAX_GAMES = 15
const BETS_SEARCHED = 100

/** Otherwise Telegram would show one person's bets to the next who types the same words. */
const PERSONAL = { is_personal: true, cache_time: 0 }

/** Typing the bot's name and a team in any chat offers games, and the sender's own open bets, as cards. */
export function inlineMode(deps: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>()
  composer.on('inline_query', identify(deps), async (ctx) => {
    const { t, me } = ctx
    const text = holdsSecret(ctx.inlineQuery.query) ? '' : clip(cleanText(ctx.inlineQuery.query), 64)
    const article = (
      id: string,
      title: string,
      description: string,
      screen: Screen,
    ): InlineQueryResultArticle => {
      const { text: message_text, options } = render({ banner: bannerOf(deps, t) }, screen)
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

    if (breakOf(ctx, deps.now())) return void (await ctx.answerInlineQuery([], PERSONAL))
    const [bets, games] = await Promise.all([
      ownBets(deps, ctx, text),
      gamesFor(deps, text).catch(unlessDown),
    ])
    const results = [
      ...bets.map((bet) => {
        const odds = t.odds(standingOdds(bet))
        const title = t.plain('inline-bet-title', {
          picks: bet.legs.map((leg) => leg.outcome).join(', '),
          odds,
        })
        return article(bet.alias, title, bet.legs.map((leg) => leg.game).join(', '), {
          text: lines(t('inline-bet', { odds }), legsOf(t, bet.legs, 2_000)),
          keyboard: [[tailButton(t.plain('button-tail'), me.username, bet)]],
        })
      }),
      ...(games ?? []).slice(0, MAX_GAMES).map((game) =>
        article(game.id, game.title, `${game.league.name} · ${game.league.country.name}`, {
          text: gameHeading(t, game),
          keyboard: [[linkButton(t.plain('button-see-odds'), me.username, `g_${game.id}`)]],
        }),
      ),
    ]
    await ctx.answerInlineQuery(results, PERSONAL)
  })
  return composer
}

async function ownBets({ db }: BotDeps, { player }: VisitorContext, text: string): Promise<BetRow[]> {
  const open = player ? await listBets(db, player.id, 'open', { offset: 0, limit: BETS_SEARCHED }) : []
  const readings = readingsOf(text)
  return open
    .filter(({ legs }) => !text || legs.some((leg) => matches(readings, [leg.game, leg.outcome])))
    .slice(0, MAX_BETS)
}

async function gamesFor(deps: BotDeps, text: string): Promise<Game[]> {
  if (text) return (await search(deps, text)).value.games
  return (await deps.listings.topGames({ phase: 'prematch', order: 'popular' })).value
}
