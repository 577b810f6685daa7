import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import { follow, startCircle } from '../harness/circle.js'
import { until } from '../harness/until.js'
import { useStage } from '../harness/use-stage.js'

const stage = useStage()

const trio = () =>
  Promise.all(['Ana', '<b>x</b>', 'Cho'].map((firstName) => stage.player(undefined, { firstName })))

/** Longer than the pause between a group's posts. */
const lull = () => sleep(4_500)

describe.concurrent('a group', () => {
  it('sees only what its own members have opted to show, once, and nothing that leads to a wallet', async () => {
    const [ana, bold, cho] = await trio()
    const [friends, work] = await Promise.all([
      startCircle(stage, [ana, bold, cho]),
      startCircle(stage, [cho, ana]),
    ])
    const [before, game] = [stage.game(), stage.game()]
    await ana.bet(before.home, '3')
    expect(await friends.tap(ana, 'Share my bets')).toContain('You are sharing')
    await friends.tap(bold, 'Share my bets')
    await friends.tap(bold, 'Show my amounts')
    expect(await friends.tap(cho, 'Show my amounts')).toContain('Tap Share my bets first')
    await work.tap(cho, 'Share my bets')
    await Promise.all([ana.bet(game.home, '7'), bold.bet(game.away, '11'), cho.bet(game.draw, '13')])
    await before.settle('home')
    await game.settle('home')

    const won = await friends.chat.see('Ana won at 1.85')
    await friends.chat.see('<b>x</b> lost at 1.58 · stake 11.00 USDT')
    await work.chat.see('Cho lost at 3.60')
    await lull()
    const seen = friends.chat.everything.join('\n')
    expect(seen.match(/Ana won/g)).toHaveLength(1)
    expect(seen).toContain(`${game.title}\nMatch Result: Home`)
    expect(seen).not.toMatch(new RegExp(`Cho|${before.title}|7\\.00|12\\.95`))
    expect(work.chat.everything.join()).not.toMatch(/Ana|13\.00/)
    expect(JSON.stringify([friends.chat.messages, work.chat.messages])).not.toMatch(
      /0x[0-9a-f]{6}|#\d|polygonscan/i,
    )
    expect((await follow(ana, won, 'Claim', 'Confirm your claim')).text).toContain('18.50 USDT')
  })

  it('stops hearing of a member who stops sharing or leaves, even without a word', async () => {
    const [ana, bold, cho] = await trio()
    const dan = await stage.player(undefined, { firstName: 'Dan' })
    const circle = await startCircle(stage, [dan, ana, bold, cho])
    const game = stage.game()
    for (const player of [ana, bold, cho, dan]) await circle.tap(player, 'Share my bets')
    await Promise.all([ana, bold, cho, dan].map((player) => player.bet(game.home)))
    await ana.tap('Stop sharing in every group', await ana.say('/privacy'))
    await circle.tap(dan, 'Hide my amounts')
    circle.group.remove(bold.user)
    circle.group.remove(cho.user, { silently: true })
    await game.settle('home')
    await circle.chat.see('Dan won')
    await lull()
    await circle.command(dan, 'leaderboard', { expected: 'Leaderboard' })
    expect(circle.chat.everything.join()).not.toMatch(/Ana|<b>x|Cho/)
  })

  it('lets only current admins change its settings, and posts by them', async () => {
    const [ana, bold, cho] = await trio()
    const circle = await startCircle(stage, [ana, bold, cho], { admins: [bold.user] })
    const panel = await circle.command(bold, 'settings')
    await circle.as(bold).tap('Placed bets too', panel)
    await circle.as(bold).tap('≥ 5', panel)
    circle.group.demote(bold.user)
    for (const player of [bold, cho]) {
      const view = circle.as(player)
      await view.tap('Any', panel)
      expect(view.toast).toContain("Only this group's admins")
    }
    await circle.tap(cho, 'Share my bets')
    await circle.as(ana).tap('Español', panel)
    const [small, large] = [stage.game(), stage.game()]
    await cho.bet(small.home, '4.99')
    await cho.bet(large.home, '5')
    expect((await circle.chat.see('Cho tiene abierta')).text).toContain(large.title)
    expect(circle.chat.everything.join()).not.toContain(small.title)
  })

  it("lets a newcomer tail an open bet at today's odds, after the age check", async () => {
    const [ana] = await trio()
    const newcomer = stage.visitor()
    const circle = await startCircle(stage, [ana, newcomer])
    await circle.as(ana).tap('Placed bets too', await circle.command(ana, 'settings'))
    await circle.tap(ana, 'Share my bets')
    const games = [stage.game(), stage.game()]
    await ana.bet(games.map((game) => game.away))
    const post = await circle.chat.see('Ana has a bet open at 2.5344')
    await stage.world.setOdds({ ...games[0].away, odds: '2' })

    await follow(newcomer, post, 'Tail this bet', 'Welcome')
    expect((await newcomer.tap('18 or over')).text).toMatch(/combo of 2.*2\.00 ↑ was 1\.58/s)
    newcomer.address = (await newcomer.say('/wallet')).buttons[0][0].copy_text.text
    await stage.world.fund({ address: newcomer.address, usdt: '9', pol: '1' })
    await newcomer.say('2', { expected: 'Confirm your bet' })
    await newcomer.seeOn(await newcomer.tap('Confirm bet'), 'Bet placed')

    await games[0].settle('draw')
    await ana.see('lost')
    await follow(ana, post, 'Tail this bet', 'no longer open')
  })

  it('ranks by return per unit staked, with no amounts', async () => {
    const [ana, bold, cho] = await trio()
    const circle = await startCircle(stage, [ana, bold, cho])
    for (const player of [ana, bold, cho]) await circle.tap(player, 'Share my bets')
    const [first, second] = [stage.game(), stage.game()]
    await Promise.all([ana.bet(first.home, '77'), bold.bet(second.draw, '1'), cho.bet(first.away, '13')])
    await first.settle('home')
    await second.settle('draw')
    await Promise.all([ana.see('won'), bold.see('won'), cho.see('lost')])
    await stage.sql`update bets set settled_at = settled_at - interval '10 days' where player_id = ${cho.id}`
    const week = await circle.command(cho, 'leaderboard', { expected: 'Leaderboard' })
    expect(week.text).toMatch(/\n\n1\. <b>x<\/b> 3\.60 \(1 won of 1\)\n2\. Ana 1\.85 \(1 won of 1\)$/)
    await circle.as(cho).tap('30 days', week)
    expect(circle.chat.current(week).text).toContain('3. Cho 0.00 (0 won of 1)')
  })

  it('gets links for games and private commands, silence for chatter, and no account for the faceless', async () => {
    const [ana] = await trio()
    const circle = await startCircle(stage, [ana], { botIsAdmin: true })
    for (const text of ['good game', '5', '/wallet@otherbot', '/weather'])
      ana.user.say(text, { chatId: circle.group.id })
    const reply = await circle.command(ana, 'wallet')
    expect([reply.text, circle.chat.messages.length]).toEqual(['That is for our private chat.', 2])
    await follow(ana, reply, 'private chat', ana.address)
    await follow(ana, await circle.command(ana, 'games'), ' – ', 'Premier Division')

    circle.group.sayAnonymously(`/start@${stage.telegram.username}`)
    circle.group.sayAsChannel(`/wallet@${stage.telegram.username}`)
    await until(() => circle.chat.messages.length === 5)
    expect(await stage.sql`select id from players where id > 100000 or id < 0`).toEqual([])
    expect(stage.telegram.commands('es', 'group').map(({ command }) => command)).toContain('leaderboard')
  })
})

it("shares a game or one's own open bet inline, and shows that bet to nobody else", async () => {
  const [ana, bold] = await trio()
  const game = stage.game()
  await ana.bet(game.draw, '17')
  const query = game.title.split(' – ')[0].toLowerCase()
  const own = await until(ana.user.inline(query).answer)
  expect(own.isPersonal).toBe(true)
  const [bet] = own.results
  expect(bet.title).toBe('My bet at 3.60: Draw')
  expect(bet.text).not.toMatch(/17\.00|#/)

  const { results } = await until(bold.user.inline(query).answer)
  expect(results.map(({ title }) => title)).toEqual([game.title])
  expect(labels(await follow(bold, results[0], 'See the odds', game.title))).toContain('Draw 3.60')
  await follow(bold, bet, 'Tail this bet', 'Match Result: Draw')
})

it('stops sharing with one tap in the group', async () => {
  const [ana] = await trio()
  const circle = await startCircle(stage, [ana])
  await circle.tap(ana, 'Share my bets')
  await circle.tap(ana, 'Stop sharing')
  expect(await circle.tap(ana, 'Show my amounts')).toContain('You are not sharing')
})
