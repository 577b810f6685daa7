import { expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { buttonOn, labels } from '../harness/chat.js'
import { follow, startGroup } from '../harness/group.js'
import { resume } from '../harness/operator.js'
import { htmlError } from '../harness/proxy.js'
import { erase, turnOnCodes } from '../harness/security.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ games: undefined })

const lastTyped = (player) => testEnv.telegram.messages(player.id).findLast(({ fromBot }) => !fromBot).id

async function edit(player, messageId, text, expected) {
  const newest = player.messages.at(-1).id
  player.user.edit(messageId, text)
  player.screen = await until(
    () => player.all(expected).find(({ id }) => id > newest),
    () => player.transcript(),
  )
  return player.screen
}

async function withPick() {
  const player = await testEnv.player()
  await player.say('kingsmere to win', { expected: 'Your slip' })
  return player
}

it('places a bet with one message and one tap, and keeps the slip', async () => {
  const player = await withPick()
  const card = await player.say('10 on harbour city')
  expect(card.text).toMatch(/Match Result: Harbour City\n[\s\S]*Stake 10\.00 USDT/)
  expect(card.text).not.toContain('Kingsmere')
  await player.tap('Confirm bet')
  await player.seeOn(card, 'Bet placed')
  expect(await player.usdt()).toBe('90')
  expect((await player.say('slip')).text).toContain('Match Result: Kingsmere')
})

it('reads each kind of sentence against the feed', async () => {
  const player = await testEnv.player()
  for (const [text, pick] of [
    ['5 usdt draw harbour northgate', 'Match Result: Draw'],
    ['over 2.5 harbour city 10', 'Total Goals Over/Under: Over 2.5'],
    ['20 harbour city -1.5', 'Handicap: Harbour City (-1.5)'],
    ['btts yes harbour city $5', 'Both Teams to Score: Yes'],
    ['5 on harbour city and kingsmere', /Harbour City · [\s\S]*Match Result: Kingsmere/],
    ['/bet 5 al atletico penalba', 'Match Result: Atlético Peñalba'],
    ['5 on glenbrae thistle', /Glenbrae Thistle/],
  ]) {
    const { text: card } = await player.say(text)
    expect(card).toContain('Confirm your bet')
    expect(card).toMatch(pick)
  }
})

it('asks for what is open, and takes the next amount for the same pick', async () => {
  const player = await withPick()
  const question = await player.say('5 on the first premier division game')
  expect(question.text).toContain('Which do you mean?')
  expect((await player.say('2')).text).toContain('Tap one of the answers')
  expect((await player.tap(/Northgate · /, question)).text).toMatch(
    /Match Result: Northgate[\s\S]*Stake 5\.00/,
  )
  expect((await player.say('500')).text).toContain('Not enough USDT')
  expect((await player.say('half')).text).toMatch(/Match Result: Northgate[\s\S]*Stake 50\.00/)
  expect((await player.say('5€ on harbour city')).text).toContain('Do you mean 5.00 USDT?')
  expect((await player.tap('Stake 5.00')).text).toMatch(/Match Result: Harbour City[\s\S]*Stake 5\.00/)
  expect((await player.press(buttonOn(question, /Draw/).callback_data, question)).text).toContain(
    'out of date',
  )
})

it('takes /bet with only a stake for the picks that were last typed', async () => {
  const player = await withPick()
  await player.say('10 on harbour city')
  expect((await player.say('/bet 5')).text).toMatch(/Match Result: Harbour City[\s\S]*Stake 5\.00/)
  await player.say('5 on harbour northgate')
  expect((await player.say('/bet 2')).text).toContain('Tap one of the answers')
  await player.say('/slip')
  expect((await player.say('/bet 5')).text).toContain('Match Result: Kingsmere')
})

it('keeps the typed picks through a pause and an outage', async () => {
  const player = await withPick()
  await testEnv.sql`insert into pauses (reason, since) values ('operator', now())`
  expect((await player.say('10 on harbour city')).text).toContain('paused')
  await resume(testEnv)
  const mend = testEnv.azuro.on(/condition-batch/, () => htmlError(503))
  expect((await player.say('9')).text).toContain('Azuro is not answering')
  mend()
  expect((await player.say('8')).text).toMatch(/Match Result: Harbour City[\s\S]*Stake 8\.00/)
})

it('makes no card of a negation, an unknown word or a line that is not offered', async () => {
  const player = await testEnv.player()
  expect((await player.say('10 on harbour city not to win')).text).toContain('I never choose a side')
  expect((await player.say('10 on harbour city <b>qualify')).text).toContain('I did not understand')
  expect((await player.say('over 7.5 harbour city 10')).text).toContain('not offered')
  expect(await testEnv.sql`select from quotes where player_id = ${player.id}`).toHaveLength(0)
})

it('takes stakes in words for the slip, and plain words for commands', async () => {
  const player = await withPick()
  for (const [text, reply] of [
    ['50%', 'Stake 50.00 USDT'],
    ['all in', 'Stake 100.00 USDT'],
    ['bet 5', 'Stake 5.00 USDT'],
    ['7 dollars', 'Stake 7.00 USDT'],
    ['10k', /maximum|Not enough/],
    ['Balance', 'Your wallet'],
    ['my bets', 'open bets'],
    ['claim', /nothing to claim/i],
    ['help', 'How Sideline works'],
  ])
    expect((await player.say(text)).text).toMatch(reply)
})

it('keeps an amount for the withdrawal or allowance that was last asked about', async () => {
  const player = await withPick()
  const to = someAddress()
  expect((await player.say(`/withdraw 500 ${to}`)).text).not.toContain('Confirm')
  expect((await player.say('50')).text).toMatch(/Confirm your withdrawal[\s\S]*50\.00 USDT/)
  expect((await player.say('40')).text).toMatch(/Confirm your withdrawal[\s\S]*40\.00 USDT/)
  expect((await player.say(`/withdraw 3 usdt matic ${to}`)).text).toContain('3.00 USDT')
  await player.say('/withdraw')
  expect(labels(await player.say('6'))).toContain('POL')
  await player.tap('USDT')
  expect((await player.say(`Address: ${to}.`)).text).toMatch(/Confirm your withdrawal[\s\S]*6\.00 USDT/)
  await player.say('/wallet')
  await player.tap('Allowance')
  await player.tap('25')
  expect(labels(await player.say('30'))).toContain('Confirm allowance')
})

it('keeps a question about an amount open past a stray word or a look at the balance', async () => {
  const player = await withPick()
  await player.say(`/withdraw 500 ${someAddress()}`)
  await player.say('fifty')
  await player.say('balance')
  expect((await player.say('50 usdt')).text).toContain('Confirm your withdrawal')
  await player.say('/slip')
  expect((await player.say('50')).text).toContain('Confirm your bet')
})

it('lets no edit answer a question that was asked since, and has one replace its picks', async () => {
  const player = await withPick()
  await player.say('500')
  const typed = lastTyped(player)
  await player.say('/limits')
  await player.tap('Stake per bet')
  await edit(player, typed, '5', 'That edit changes nothing')
  expect((await player.say('60')).text).toContain('Stake per bet: 60.00 USDT')
  expect((await player.say('40')).text).toContain('another limit, or a stake?')
  await player.say('stonebridge to win')
  const slip = await edit(player, lastTyped(player), 'harbour city to win', 'Your slip')
  expect(slip.text.match(/(?<=Result: )\w+/g)).toEqual(['Kingsmere', 'Harbour'])
})

it('ends a card whose message is edited, and offers one for the new text', async () => {
  const player = await withPick()
  const old = await player.say('50')
  const typed = lastTyped(player)
  const card = await edit(player, typed, '5', 'Stake 5.00 USDT')
  expect(player.current(old).text).toContain('this card has ended')
  await player.press(buttonOn(old, 'Confirm bet').callback_data, old)
  expect(player.toast).toContain('out of date')
  await player.tap('Confirm bet', card)
  await player.seeOn(card, 'Bet placed')
  await edit(player, typed, '7', 'the edit changes nothing')
  expect(await player.usdt()).toBe('95')

  await player.say('10 on harbour city')
  await edit(player, lastTyped(player), '8 on northgate', /Match Result: Northgate[\s\S]*Stake 8\.00/)
  await player.say('500 on harbour city')
  await edit(player, lastTyped(player), '9 on harbour city', 'Stake 9.00')
})

it('keeps an edited amount for its withdrawal, even at the prompt for a code', async () => {
  const player = await withPick()
  await turnOnCodes(player)
  await player.say(`/withdraw ${someAddress()}`)
  const old = await player.say('50')
  const typed = lastTyped(player)
  await player.tap('Confirm withdrawal')
  await edit(player, typed, '5', /Confirm your withdrawal[\s\S]*5\.00 USDT/)
  expect(player.current(old).text).toContain('this card has ended')
  expect(await player.usdt()).toBe('100')
})

it('makes no card of an edited row, and shows none of it on a receipt', async () => {
  const player = await testEnv.player()
  const [to, thief] = [someAddress(), someAddress()]
  const redirect = () =>
    testEnv.sql`update call_cards set call = jsonb_set(call, '{to}', to_jsonb(${thief}::text)) where player_id = ${player.id}`
  const receipt = await player.withdraw(`1 ${to}`)
  await player.say(`/withdraw 5 ${to}`)
  await redirect()
  await edit(player, lastTyped(player), '6', 'changed by somebody else')
  await testEnv.sql`insert into notices (chat_id, notice)
    select chat_id, notice from notices where chat_id = ${player.id} and notice->>'kind' = 'call-progress' limit 1`
  await testEnv.drain()
  expect(player.current(receipt).text).toContain(to)
  expect(player.everything.join()).not.toContain(thief)
  testEnv.logs.length = 0
})

it('answers /bet in a group with a link that a newcomer can follow', async () => {
  const [player, newcomer] = [await testEnv.player(), testEnv.visitor()]
  const { as } = await startGroup(testEnv, [player, newcomer])
  const reply = await as(player).say(`/bet@${testEnv.telegram.username} 10 on harbour city`)
  expect(reply.text).not.toMatch(/0x|Balance/)
  expect((await follow(player, reply, 'private')).text).toMatch(
    /Match Result: Harbour City[\s\S]*Stake 10\.00/,
  )
  await follow(newcomer, reply, 'private')
  expect((await newcomer.tap(/18/)).text).toContain('Not enough USDT')
})

it('offers an expired card again with its own picks', async () => {
  const player = await withPick()
  await player.say('10 on harbour city')
  await testEnv.world.skip(130)
  const card = await player.tap('Confirm bet')
  expect(card.text).toMatch(/had expired[\s\S]*Match Result: Harbour City/)
  expect(card.text).not.toContain('Kingsmere')
})

it('reads no sentence during a break, and leaves nothing of one after erasure', async () => {
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  await player.say('5 on harbour northgate')
  await testEnv.sql`insert into exclusions (user_id, until) values (${player.id}, now() + interval '1 day')`
  expect((await player.tap(/Draw/)).text).toContain('break')
  expect((await player.say('5 on harbour city')).text).toContain('break')
  expect((await player.say('balance')).text).toContain('Your wallet')
  await erase(player)
  expect(await testEnv.sql`select from slips where player_id = ${player.id}`).toHaveLength(0)
})

it.each(['10²', '1½', '5¹'])('names the sign that it cannot read in the stake %s', async (stake) => {
  const player = await testEnv.player()
  const { text } = await player.say(`${stake} on kingsmere`)
  expect(text).toContain(`I did not understand ${stake.at(-1)},`)
})
