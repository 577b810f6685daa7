import type { Share } from '../../../db/schema/groups.js'
import { isClaimable, type ListedBet, standingOdds } from '../../../domain/bet.js'
import type { Notice } from '../../../domain/notice.js'
import { type Html, join, lines, paragraphs } from '../../ui/html.js'
import { legList } from '../../ui/legs.js'
import { type Button, linkButton, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { BET_ICONS, formatLegs } from '../bets/screens.js'
import { linkInMode } from '../play/actions.js'

/** Short enough that 200 singles fit in a minute of a group's messages. */
const DIGEST_NAME_ROOM = 110

export interface Post {
  news: Omit<Notice<'shared-bet'>, 'kind'>
  bet: ListedBet
  share: Share
}

/** Who, the result and the odds. Never an address, a bet's number or a link to the chain. */
function headline(t: Translator, { news, bet, share }: Post): Html {
  const amounts = { stake: bet.stake, payout: bet.payout }
  const paid = news.state === bet.state && bet.payout > 0n
  return join(' ', [
    BET_ICONS[news.state],
    news.corrects && t('post-correction'),
    t('post-headline', {
      name: share.name,
      state: news.state,
      odds: t.odds(standingOdds(bet, t.pricing.combineOdds)),
    }),
    share.showsAmounts && t(paid ? 'post-amounts-paid' : 'post-amounts', amounts),
  ])
}

export function tailButton(t: Translator, label: string, botName: string, bet: ListedBet): Button {
  return linkButton(label, botName, linkInMode(t, `t_${bet.alias}`))
}

/** One bet in full, or several as a digest. */
export function postScreen(t: Translator, posts: readonly Post[], botName: string): Screen {
  const entry = (post: Post): Html => {
    const { legs } = post.bet
    const room = Math.min(DIGEST_NAME_ROOM * legs.length, 1_600)
    return lines(
      headline(t, post),
      posts.length === 1
        ? formatLegs(t, legs, 2_000)
        : legList(legs, { room, plain: true, mark: () => '•', note: () => '' }),
    )
  }
  const open = posts.filter(({ news, bet }) => news.state === 'open' && bet.state === 'open')
  const tailLabel = (post: Post): string =>
    [t.plain('button-tail'), ...(posts.length > 1 ? [post.share.name, t.odds(post.bet.odds)] : [])].join(
      ' · ',
    )
  return {
    text: paragraphs(...posts.map(entry)),
    keyboard: [
      ...open.map((post) => [tailButton(t, tailLabel(post), botName, post.bet)]),
      posts.some(({ bet }) => isClaimable(bet)) && [
        linkButton(t.plain('button-claim-privately'), botName, 'claim'),
      ],
    ],
  }
}
