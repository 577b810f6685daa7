import fc from 'fast-check'
import { formatUnits } from 'viem'
import { expect, it } from 'vitest'
import { findNamedGames } from '../../src/domain/phrases/game-mentions.js'
import { findMention, outlineNames } from '../../src/domain/phrases/names.js'
import { tokenize } from '../../src/domain/phrases/tokens.js'
import { resolveSentence } from '../../src/picks/typed-bets.js'
import { depsListing, listedGame } from '../harness/listed-games.js'

const listed = [
  ...[
    'Harbour City - Northgate',
    'Kingsmere - Eastwick Athletic',
    'Manchester United - Liverpool',
    'Manchester City - Arsenal',
    'Brighton and Hove Albion - Tottenham Hotspur',
  ].map((title, index) => listedGame(index + 1, title)),
  ...[
    'Paris Saint-Germain - Olympique Marseille',
    'Atlético Peñalba - Real Montaña',
    'Schalke 04 - Hannover 96',
    'Northern Ireland - Wales',
    'Boston Celtics - Los Angeles Lakers',
    'Real Sociedad - Real Sociedad B',
  ].map((title, index) => listedGame(index + 11, title, 'World Cup')),
]
const deps = depsListing(listed)

function describeStake({ kind, value, percent }) {
  if (kind === 'share') return `${percent}%`
  return kind !== 'amount' ? kind : value === 'max' ? value : formatUnits(value, 6)
}

async function read(text) {
  const result = await resolveSentence(deps, text)
  if (result.kind !== 'picked') return result.why ?? (result.missing ? 'nearest' : result.kind)
  const picks = result.legs.map(({ market, outcome }) => `${market}: ${outcome}`).join(' + ')
  return result.stake ? `${describeStake(result.stake)} on ${picks}` : `slip: ${picks}`
}

/** Model-written phrases, under what each must be read as. */
const PHRASES = [
  [
    '10 on Match Result: Harbour City',
    [
      '10 on harbour city',
      '10 on Harbour City',
      '10 ON HARBOUR CITY',
      '  10   on harbour city  ',
      '10 harbour city',
      'harbour city 10',
      'bet 10 on harbour city',
      'place 10 USDT on Harbour City',
      'put $10 on harbour city',
      '10$ on harbour city',
      '10 dollars on harbour city',
      '10 bucks on harbour city to win',
      'harbour city to win 10',
      'back harbour city for 10',
      'stake 10 on harbour',
      '10 on harbour city please',
      '10 on harbour city!',
      '10 on harbour city ⚽️🙏🏽',
      'can i bet 10 on harbour city?',
      'harbour city, 10',
      '10 on harbour city, please',
      '10 on harbour city over northgate',
      '10 on harbour city.',
      "i'd like to bet 10 on harbour city",
      'i want to put 10 on harbour city',
      '10 on harbour city fc',
      '10usdt on harbour city',
      '10 on harbour city to beat northgate',
      'harbour city beats northgate 10',
      '10 on harbour city ml',
      '10 al harbour city',
      'apuesta 10 al harbour city',
      'apuesto 10 a harbour city',
      'pon 10 dólares al harbour city',
      'quiero apostar 10 por harbour city',
      '10 a que gana harbour city',
      'harbour city gana 10',
      '１０ on harbour city',
      '10 on home harbour city northgate',
    ],
  ],
  [
    '7.5 on Match Result: Northgate',
    [
      '7.50 on northgate',
      '7,50 on northgate',
      '7,5 al northgate',
      'northgate 7.5',
      '$7.50 northgate to win',
      '7.5 on northgate to beat harbour city',
      '7.5 away harbour city northgate',
    ],
  ],
  ['2000 on Match Result: Northgate', ['2k on northgate', 'northgate 2K']],
  [
    'max on Match Result: Northgate',
    ['all in on northgate', 'max on northgate', 'todo al northgate', 'everything on northgate'],
  ],
  ['50% on Match Result: Northgate', ['50% on northgate', 'half on northgate', 'la mitad al northgate']],
  [
    'other-currency on Match Result: Northgate',
    ['5€ on northgate', '€5 on northgate', '5 euros al northgate', '£5 on northgate'],
  ],
  ['ambiguous on Match Result: Northgate', ['1,000 on northgate', '1.000 al northgate']],
  ['zero on Match Result: Northgate', ['0 on northgate']],
  [
    '5 on Match Result: Draw',
    [
      '5 usdt draw harbour northgate',
      '5 on the draw harbour city',
      'draw harbour city 5',
      'harbour city vs northgate draw 5',
      '5 on a tie in harbour city v northgate',
      '5 al empate harbour city northgate',
      'empate northgate 5',
      '5 on a draw between harbour city and northgate',
    ],
  ],
  [
    '10 on Total Goals: Over (2.5)',
    [
      'over 2.5 harbour city 10',
      '10 on over 2.5 harbour city',
      '10 over 2,5 goals harbour city',
      'harbour city o2.5 10',
      'harbour city vs northgate over 2.5 $10',
      'más de 2,5 harbour city 10',
      '10 a mas de 2.5 goles harbour city',
      'northgate over 2.5 10',
    ],
  ],
  [
    '10 on Total Goals: Under (3.5)',
    [
      'under 3.5 harbour city 10',
      'u3.5 harbour city 10',
      'menos de 3,5 goles harbour city 10',
      '10 on harbour city under 3.5',
    ],
  ],
  [
    '5 on Total Corners: Over (9.5)',
    ['5 on over 9.5 corners harbour city', 'más de 9,5 corners harbour city 5'],
  ],
  ['5 on Northgate Total Goals: Over (1.5)', ['5 on northgate team total over 1.5']],
  [
    '5 on 1st Half - Total Goals: Under (0.5)',
    [
      '5 on first half under 0.5 harbour city',
      '1h under 0.5 harbour city 5',
      'primera parte menos de 0,5 harbour city 5',
    ],
  ],
  [
    '5 on 1st Half - Result: Harbour City',
    ['5 on harbour city first half', 'harbour city to win the 1st half 5'],
  ],
  [
    '20 on Handicap: Harbour City (-1.5)',
    [
      '20 harbour city -1.5',
      'harbour city -1.5 20',
      '20 on harbour city −1,5',
      '20 on harbour city (-1.5)',
      '20 handicap harbour city -1.5',
      '20 on harbour city -1.5 vs northgate',
    ],
  ],
  ['20 on Handicap: Northgate (+1.5)', ['20 northgate +1.5', 'northgate +1,5 hándicap 20']],
  [
    '5 on Both Teams to Score: Yes',
    [
      'btts yes harbour city $5',
      '5 on btts yes northgate',
      'both teams to score yes harbour city 5',
      'ambos marcan sí harbour city 5',
    ],
  ],
  [
    '5 on Both Teams to Score: No',
    ['btts no harbour city 5', 'ambos equipos marcan no northgate 5', '5 on no btts harbour city'],
  ],
  [
    '5 on Draw No Bet: Northgate',
    ['5 on northgate dnb', 'northgate draw no bet 5', '5 northgate empate no válido'],
  ],
  [
    '5 on Double Chance: Harbour City/Draw',
    ['5 on harbour city or draw', 'harbour city o empate 5', '1x harbour city northgate 5'],
  ],
  [
    '5 on Correct Score: 2-1',
    ['5 on harbour city 2-1', 'harbour city to win 2:1 5', 'correct score 2-1 harbour city northgate 5'],
  ],
  [
    '5 on Match Result: Harbour City + Match Result: Kingsmere',
    [
      '5 on harbour city and kingsmere',
      '5 on harbour city, kingsmere',
      'harbour city + kingsmere 5',
      '5 al harbour city y kingsmere',
      '5 on harbour city & kingsmere',
    ],
  ],
  [
    '5 on Match Result: Paris Saint-Germain',
    ['5 on psg', '5 on paris saint germain', '5 on psg to beat marseille'],
  ],
  ['5 on Match Result: Manchester United', ['5 on man utd', '5 on man united', '5 on manchester united']],
  ['5 on Match Result: Atlético Peñalba', ['5 on atletico penalba', '5 al Atlético Peñalba']],
  ['5 on Match Result: Brighton and Hove Albion', ['5 on brighton and hove albion', '5 on brighton']],
  ['5 on Match Result: Schalke 04', ['5 on schalke 04', 'schalke 5']],
  [
    'slip: Match Result: Harbour City',
    ['harbour city to win', 'bet on harbour city', 'apuesta al harbour city'],
  ],
  ['slip: Total Goals: Over (2.5)', ['over 2.5 harbour city', 'harbour city más de 2,5']],
  ['slip: Handicap: Harbour City (-1.5)', ['harbour city -1.5']],
  [
    'question',
    [
      '5 on the first premier division game',
      'place 5 USDT on the first Premier Division game',
      '5 al primer partido de la premier division',
      '5 on the second premier division game',
      '5 on harbour city vs northgate',
      '5 on harbour northgate',
      '5 on manchester',
      '5 on city',
      '5 on liverpol',
      '5 on peñalba',
      '5 on paris fc',
      '5 on ireland',
      '5 northgate 1x',
      '5 northgate vs harbour city 1x',
      '5 on home northgate v harbour city',
      '5 harbour city to win 1-2',
      '5 a que gana al northgate',
      '5 al northgate contra el harbour city',
      'northgate (1.5)',
      'northgate handicap 1.5',
      '5 on harbor city',
      'btts harbour city 5',
      '5 on over harbour city',
      '5 handicap harbour city',
      '5 on over 1.5 northgate',
      '5 on northgate 2-1',
      '5 on harbour city tomorrow',
      '5 double chance harbour city',
      '5 on -1.5 harbour city northgate',
      'over 2.5 harbour city and kingsmere 5',
    ],
  ],
  [
    'nearest',
    [
      'over 4.5 harbour city 10',
      'over 2 harbour city 10',
      '20 harbour city -2.5',
      '20 harbour city -1',
      '5 on harbour city 7-0',
      'under 2.25 harbour city 5',
      '5 on over 9.5 harbour city',
    ],
  ],
  [
    'not-offered',
    ['5 on harbour city second half', '5 on over 3.5 cards harbour city', '5 odd goals harbour city'],
  ],
  [
    'negation',
    [
      '10 on harbour city not to win',
      "don't bet 10 on harbour city",
      '10 against harbour city',
      '10 on harbour city to lose',
      'lay harbour city 10',
      'no apuestes 10 al harbour city',
      '10 contra harbour city',
      '10 a que pierde harbour city',
      'never put 10 on harbour city',
      'cancel 10 on harbour city',
      "10 harbour city won't win",
    ],
  ],
  [
    'unknown-words',
    [
      '10 on harbour city to qualify',
      '10 on harbour city if they score first',
      '10 on harbour city clean sheet',
      '10 on harbour city each way',
      'yes 10 on harbour city',
      'si 10 al harbour city',
      'harbour city to win the half',
      'todo el partido harbour city gana',
      'max harbour city to win',
      '10 pol on harbour city',
      '10 btc on harbour city',
      '10 on harbour city women',
      '10 on harbour city u21',
      'maybe 10 on harbour city',
      '10 on harbour city and zzyzx',
      '10 on harbour city draw win',
      '10 on over 2.5 under 2.5 harbour city',
      '10 al harbour city de penalti',
      '10 on harbour city to score',
    ],
  ],
  ['two-stakes', ['5 on harbour city and 10 on kingsmere', '10 20 harbour city', '10 on harbour city 1.5']],
  ['no-game', ['10 on zzyzx', 'bet 10 on the moon', '5 on the first narnia game']],
  [
    'no-combo',
    ['5 on harbour city to win and harbour city over 2.5', '5 on harbour city 2-1 and kingsmere to win'],
  ],
  ['search', ['harbour city', 'harbour city vs northgate', 'schalke 04', 'premier division', '1860 munich']],
].flatMap(([reading, phrases]) => phrases.map((phrase) => [phrase, reading]))

it.each(PHRASES)('reads "%s" as %s', async (phrase, reading) => {
  expect(await read(phrase)).toBe(reading)
})

it.each([
  ['psg vs marseille', ['Paris Saint-Germain']],
  ['man utd v liverpool', ['Manchester United']],
  ['lakers at celtics', ['Boston Celtics']],
  ['arsenal fc', ['Manchester City']],
  ['liverpol', ['Manchester United']],
  ['spurs', ['Brighton and Hove Albion']],
  ['liverpool v arsenal', []],
])('finds the games of "%s"', (text, homes) => {
  const games = listed.map(({ game }) => game)
  expect(findNamedGames(text, games).map(({ teams }) => teams[0])).toEqual(homes)
})

/** Ways to say an outcome, worked out from its name and not by the reader's own tables. */
function sayings({ teams: [home, away] }, market, outcome) {
  const games = [home, away, `${home} vs ${away}`, `${away} at ${home}`, `${home} ${away}`]
  const half = market.startsWith('1st') ? ['first half', '1h', 'primera parte'] : ['']
  const inGame = (...words) =>
    words.flatMap((word) => games.flatMap((game) => [`${word} ${game}`, `${game} ${word}`]))
  const [, name, line] = /^(.*) \((.*)\)$/.exec(outcome) ?? []
  const total = { Over: ['over ', 'más de '], Under: ['under ', 'menos de '] }[name]
  const lines = [line, line?.replace('.', ',')]
  const ways = () => {
    if (market.startsWith(`${away} Total`)) return total.map((way) => `${away} team total ${way}${line}`)
    if (total)
      return inGame(
        ...total.flatMap((way) =>
          lines.map((each) => `${way}${each} ${market.endsWith('Corners') ? 'corners' : 'goals'}`),
        ),
      )
    if (market === 'Handicap') return lines.flatMap((each) => [`${name} ${each}`, `handicap ${name} ${each}`])
    if (market === 'Draw No Bet') return [`${outcome} dnb`, `draw no bet ${outcome}`]
    if (market === 'Double Chance') return [outcome.replace('/', ' or '), outcome.replace('/', ' o ')]
    if (market === 'Both Teams to Score') return inGame(`btts ${outcome}`)
    if (market === 'Correct Score') return inGame(outcome)
    if (outcome === 'Draw') return inGame('draw', 'empate')
    return [
      outcome,
      `${outcome} to win`,
      `gana ${outcome}`,
      `${outcome} to beat ${outcome === home ? away : home}`,
    ]
  }
  return ways().flatMap((words) => half.map((period) => `${words} ${period}`))
}

it('reads any offered pick back as itself or as a question, and never as another', async () => {
  const offers = listed.flatMap(({ game, markets }) =>
    markets.flatMap(({ lines }) =>
      lines.flatMap((condition) => condition.outcomes.map((outcome) => ({ game, condition, outcome }))),
    ),
  )
  const frames = ['$ on #', 'bet $ usdt on #', '# for $ dollars', 'apuesta $ al #', '# $$']
  const kinds = { picked: 0, question: 0 }
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...offers),
      fc.nat(),
      fc.constantFrom(...frames),
      fc.integer({ min: 1, max: 999 }),
      fc.boolean(),
      async ({ game, condition, outcome }, way, frame, stake, shouting) => {
        const ways = sayings(game, condition.name, outcome.name)
        const text = frame.replace('$', String(stake)).replace('#', ways[way % ways.length])
        const result = await resolveSentence(deps, shouting ? text.toUpperCase() : text)
        expect(Object.keys(kinds), text).toContain(result.kind)
        kinds[result.kind] += 1
        expect(result.stake, text).toEqual({ kind: 'amount', value: BigInt(stake) * 1_000_000n })
        const bets = result.kind === 'picked' ? [result.legs] : result.choices
        expect(
          bets.map((legs) => legs.map((leg) => `${leg.conditionId}:${leg.outcomeId}`).join()),
          text,
        ).toContain(`${condition.id}:${outcome.id}`)
      },
    ),
    { seed: 1, numRuns: 2_000 },
  )
  expect(kinds.picked).toBeGreaterThan(kinds.question * 2)
})

it('asks about "the next game" of a team, and makes no card of an emoji that may mean no', async () => {
  expect(await read('5 on the next kingsmere game')).toBe('question')
  expect(await read('5 on kingsmere 👎')).toBe('unknown-words')
})

it('never takes the line of a total for a stake', async () => {
  expect(await read('harbour city total 2.5')).toBe('question')
  expect(await read('10 on harbour city total goals 2,5')).toBe('question')
  expect(await read('10 on harbour city -1.5 pts')).toBe('10 on Handicap: Harbour City (-1.5)')
})

it('never rules out a team that the typed word names, with or without a slip', () => {
  const teams = [
    ...listed.flatMap(({ game }) => game.teams),
    'Sheffield Utd',
    'St. Mirren',
    'Red_Star',
    'PSG',
  ]
  const words = [...new Set([...tokenize(teams.join(' ')), 'spurs', 'saint', 'man'])]
  const slips = [
    (word) => word,
    (word, at) => word.slice(0, at),
    (word, at) => word.slice(0, at) + word.slice(at + 1),
    (word, at) => `${word.slice(0, at)}q${word.slice(at)}`,
    (word, at) => `${word.slice(0, at)}ж${word.slice(at + 1)}`,
    (word, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  ]
  const typed = words.flatMap((word) => slips.flatMap((slip) => [...word].map((_, at) => slip(word, at))))
  const named = [...new Set(typed)].flatMap((word) => {
    const outline = outlineNames([word])
    return teams.filter((team) => findMention([word], team)).map((team) => [word, team, outline(team)])
  })
  expect(named.length).toBeGreaterThan(1_000)
  expect(named.filter(([, , outline]) => outline === '')).toEqual([])
})
