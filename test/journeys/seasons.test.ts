import { expect, it } from 'vitest'
import { buttonOn } from '../harness/chat.js'
import { follow, startGroup } from '../harness/group.js'
import { expectExactLedger } from '../harness/play.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

const newcomers = (...names) =>
  Promise.all(names.map((firstName) => testEnv.visitor({ firstName }).joinForPoints()))

async function place(player, pick, stake) {
  const card = await player.card(pick, stake)
  await player.tap('Confirm play bet', card)
  await player.seeOn(card, 'Bet placed')
}

async function settle(game, winner) {
  await game.settle(winner)
  await testEnv.drain()
}

async function withSeason(players, options) {
  const members = await startGroup(testEnv, players, options)
  for (const player of players) await members.tap(player, 'Share my bets')
  await members.as(players[0]).say(`/season@${testEnv.telegram.username} start`, { expected: 'has started' })
  const table = () => members.as(players[0]).say(`/season@${testEnv.telegram.username}`, { expected: '🏆' })
  return { members, table }
}

it('begins level, counts no more than the purse, and ends with a winner', async () => {
  const [ana, ben, cy] = await newcomers('Ana', '<b>Ben', 'Cy')
  const [before, earlyBet, first, unfinished] = Array.from({ length: 4 }, testEnv.game)
  await place(ana, before.draw, '900')
  await place(ana, earlyBet.draw, '100')
  await settle(before, 'draw')
  const { members, table } = await withSeason([ana, ben, cy])
  await settle(earlyBet, 'draw')
  const level = await table()
  expect(level.text.match(/1\. \S+ 0 \(/g)).toHaveLength(3)
  expect(level.file.bytes.subarray(1, 4).toString()).toBe('PNG')

  await place(ana, first.home, '3000')
  await place(ben, first.home, '1000')
  await place(cy, first.away, '100')
  await place(cy, unfinished.draw, '900')
  await settle(first, 'home')
  expect((await members.chat.see('Ana won at 1.85')).text).toMatch(/^🎲 Play money/)
  await members.tap(cy, 'Stop sharing')
  expect((await table()).text).not.toContain('Cy')
  await members.tap(cy, 'Share my bets')
  const standing = await table()
  expect(standing.text).toMatch(/1\. <b>Ben \+850.*\n1\. Ana \+850.*\n3\. Cy -100/)
  expect((await members.command(ana, 'leaderboard')).text).toContain('No shared bet')

  const [asAna, asBen] = [members.as(ana), members.as(ben)]
  await asBen.tap('End the season', standing)
  expect(asBen.toast).toContain('admins')
  await asAna.tap('End the season', standing)
  const warning = asAna.screen
  await Promise.all([asAna.tap('End it now', warning), asAna.tap('End it now', warning)])
  await settle(unfinished, 'draw')
  expect(members.chat.all('is over')).toHaveLength(1)
  const final = await table()
  expect(final.text).toMatch(/joint winners are (<b>Ben, Ana|Ana, <b>Ben), with \+850 points[\s\S]*Cy -100/)

  for (const winner of [ana, ben]) await members.tap(winner, 'Stop sharing')
  expect((await table()).text).toMatch(/no winner to name.*\n\n3\. Cy -100/)
  await members.tap(ana, 'Share my bets')

  await asAna.tap('Start a season', final)
  await members.chat.see('Season 2 has started')
  await asAna.tap('End it now', warning)
  expect(asAna.toast).toContain('not running')
  expect((await table()).text).toContain('Ana 0 (0 won of 0)')
  await expectExactLedger(testEnv)
})

it('never puts real and play bets in one post or one table, and leads a newcomer to points', async () => {
  const ana = await testEnv.player(undefined, { firstName: 'Ana' })
  const { members, table } = await withSeason([ana])
  const panel = await members.command(ana, 'settings')
  await members.as(ana).tap('Placed bets too', panel)
  const game = testEnv.game()
  await ana.bet(game.home)
  await ana.say('/play')
  await place(ana, game.draw, '10')
  const post = await members.chat.see('open at 3.60')

  const stranger = testEnv.visitor()
  expect((await follow(stranger, post, 'Tail')).text).toContain('for points')
  expect((await stranger.tap(/18/)).text).toMatch(/Match Result: Draw[\s\S]*1,000 points/)
  expect(buttonOn(await members.command(ana, 'games'), 'Home').url).toMatch(/start=p-g_/)

  expect(buttonOn(await members.command(ana, 'wallet'), 'private').url).toMatch(/start=wallet$/)

  await settle(game, 'home')
  expect((await members.chat.see('won at 1.85')).text).not.toMatch(/Play money|lost/)
  expect((await members.chat.see('lost at 3.60')).text).toContain('Play money')
  expect((await table()).text).toContain('Ana -10 (0 won of 1)')
  expect((await members.command(ana, 'leaderboard')).text).toContain('(1 won of 1)')
})

it('follows a group that is upgraded, hides a member on a break, and posts one round-up a week', async () => {
  const [ana, ben] = await newcomers('Ana', 'Ben')
  const { members } = await withSeason([ana, ben], { basic: true })
  const game = testEnv.game()
  await place(ana, game.home, '100')
  await place(ben, game.home, '200')
  await testEnv.world.skip(3_600)
  await settle(game, 'home')
  members.group.upgrade({ silently: false })
  await testEnv.sql`insert into exclusions (user_id, until) values (${ben.id}, now() + interval '60 days')`
  await testEnv.world.skip(7 * 86_400 - 3_000)
  const roundUp = await members.chat.see('weekly round-up')
  expect(roundUp.text).toContain('Best of the week: Ana, +85 points')
  expect(roundUp.text).not.toContain('Ben')
  expect(roundUp.file.kind).toBe('photo')
  await testEnv.world.skip(21 * 86_400)
  await members.chat.see('No bet was settled this week')
  await testEnv.drain()
  expect(members.chat.all('weekly round-up')).toHaveLength(2)
})
