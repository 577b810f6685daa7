import { describe, expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import { follow, startGroup } from '../harness/group.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

const trio = () =>
  Promise.all(['Ana', '<b>x</b>', 'Cho'].map((firstName) => testEnv.player(undefined, { firstName })))

describe.concurrent('a group', () => {
  it('sees only what its own members have opted to show, once, and nothing that leads to a wallet', async () => {
    const [ana, bold, cho] = await trio()
    const [friends, work] = await Promise.all([
      startGroup(testEnv, [ana, bold, cho]),
      startGroup(testEnv, [cho, ana]),
    ])
    const [before, game] = [testEnv.game(), testEnv.game()]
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
    await testEnv.drain()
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
    const dan = await testEnv.player(undefined, { firstName: 'Dan' })
    const members = await startGroup(testEnv, [dan, ana, bold, cho])
    const game = testEnv.game()
    for (const player of [ana, bold, cho, dan]) await members.tap(player, 'Share my bets')
    await Promise.all([ana, bold, cho, dan].map((player) => player.bet(game.home)))
    await ana.tap('Stop sharing in every group', await ana.say('/privacy'))
    await members.tap(dan, 'Hide my amounts')
    members.group.remove(bold.user)
    members.group.remove(cho.user, { silently: true })
    await game.settle('home')
    await members.chat.see('Dan won')
    await testEnv.drain()
    await members.command(dan, 'leaderboard', { expected: 'Leaderboard' })
    expect(members.chat.everything.join()).not.toMatch(/Ana|<b>x|Cho/)
  })

  it('lets only current admins change its settings, and posts by them', async () => {
    const [ana, bold, cho] = await trio()
    const members = await startGroup(testEnv, [ana, bold, cho], { admins: [bold.user] })
    const panel = await members.command(bold, 'settings')
    await members.as(bold).tap('Placed bets too', panel)
    await members.as(bold).tap('≥ 5', panel)
    members.group.demote(bold.user)
    for (const player of [bold, cho]) {
      const view = members.as(player)
      await view.tap('Any', panel)
      expect(view.toast).toContain("Only this group's admins")
    }
    await members.tap(cho, 'Share my bets')
    await members.as(ana).tap('Español', panel)
    const [small, large] = [testEnv.game(), testEnv.game()]
    await cho.bet(small.home, '4.99')
    await cho.bet(large.home, '5')
    expect((await members.chat.see('Cho tiene abierta')).text).toContain(large.title)
    expect(members.chat.everything.join()).not.toContain(small.title)
  })

  it("lets a newcomer tail an open bet at today's odds, after the age check", async () => {
    const [ana] = await trio()
    const newcomer = testEnv.visitor()
    const members = await startGroup(testEnv, [ana, newcomer])
    await members.as(ana).tap('Placed bets too', await members.command(ana, 'settings'))
    await members.tap(ana, 'Share my bets')
    const games = [testEnv.game(), testEnv.game()]
    await ana.bet(games.map((game) => game.away))
    const post = await members.chat.see('Ana has a bet open at 2.5344')
    await testEnv.world.setOdds({ ...games[0].away, odds: '2' })

    await follow(newcomer, post, 'Tail this bet', 'Welcome')
    expect((await newcomer.tap('18 or over')).text).toMatch(/combo of 2.*2\.00 ↑ was 1\.58/s)
    newcomer.address = (await newcomer.say('/wallet')).buttons[0][0].copy_text.text
    await testEnv.world.fund({ address: newcomer.address, usdt: '9', pol: '1' })
    await newcomer.say('2', { expected: 'Confirm your bet' })
    await newcomer.seeOn(await newcomer.tap('Confirm bet'), 'Bet placed')

    await games[0].settle('draw')
    await ana.see('lost')
    await follow(ana, post, 'Tail this bet', 'no longer open')
  })

  it('ranks by return per unit staked, with no amounts', async () => {
    const [ana, bold, cho] = await trio()
    const members = await startGroup(testEnv, [ana, bold, cho])
    for (const player of [ana, bold, cho]) await members.tap(player, 'Share my bets')
    const [first, second] = [testEnv.game(), testEnv.game()]
    await Promise.all([ana.bet(first.home, '77'), bold.bet(second.draw, '1'), cho.bet(first.away, '13')])
    await first.settle('home')
    await second.settle('draw')
    await Promise.all([ana.see('won'), bold.see('won'), cho.see('lost')])
    await testEnv.sql`update bets set settled_at = settled_at - interval '10 days' where player_id = ${cho.id}`
    const week = await members.command(cho, 'leaderboard', { expected: 'Leaderboard' })
    expect(week.text).toMatch(/\n\n1\. <b>x<\/b> 3\.60 \(1 won of 1\)\n2\. Ana 1\.85 \(1 won of 1\)$/)
    await members.as(cho).tap('30 days', week)
    expect(members.chat.current(week).text).toContain('3. Cho 0.00 (0 won of 1)')
  })

  it('gets links for games and private commands, silence for chatter, and no account for the faceless', async () => {
    const [ana] = await trio()
    const members = await startGroup(testEnv, [ana], { botIsAdmin: true })
    for (const text of ['good game', '5', '/wallet@otherbot', '/weather'])
      ana.user.say(text, { chatId: members.group.id })
    const reply = await members.command(ana, 'wallet')
    expect([reply.text, members.chat.messages.length]).toEqual(['That is for our private chat.', 2])
    await follow(ana, reply, 'private chat', ana.address)
    await follow(ana, await members.command(ana, 'games'), ' – ', 'Premier Division')

    members.group.sayAnonymously(`/start@${testEnv.telegram.username}`)
    members.group.sayAsChannel(`/wallet@${testEnv.telegram.username}`)
    await until(() => members.chat.messages.length === 5)
    expect(await testEnv.sql`select id from players where id > 100000 or id < 0`).toEqual([])
    expect(testEnv.telegram.commands('es', 'group').map(({ command }) => command)).toContain('leaderboard')
  })
})

it("shares a game or one's own open bet inline, and shows that bet to nobody else", async () => {
  const [ana, bold] = await trio()
  const game = testEnv.game()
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
  const members = await startGroup(testEnv, [ana])
  await members.tap(ana, 'Share my bets')
  await members.tap(ana, 'Stop sharing')
  expect(await members.tap(ana, 'Show my amounts')).toContain('You are not sharing')
})
