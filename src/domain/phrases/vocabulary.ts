const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/).filter(Boolean))

/** These say that a bet is meant, and nothing more. */
export const BET_VERBS = words(
  'bet place put stake wager back apuesta apuesto apostar apuestale pon ponle poner juega metele parlay acca accumulator combo combinada',
)

export const FILLERS =
  words(`on the a an to for in of please pls i id d want would like me my with between ok okay let lets s can give game match total
  fixture quiero al el la los las en por favor de del que para con entre partido gracias thanks ,`)

/** A sentence with one of these is never a bet, since the rest of it would name the very thing that is not wanted. */
export const NEGATIONS =
  words(`not no nope dont don wont won never lose loses losing against lay fade cancel without except
  nunca pierde pierda perder contra sin ni cancela cancelar excepto`)

/** They narrow the choice of game in a way that is not checked, so they lead to a question. */
export const TIME_WORDS = words('today tonight tomorrow live now next hoy manana ahora directo proximo')

/** What stands between the two teams of a game. */
export const VERSUS = words('v vs versus at @ against contra and y')

export const CONNECTORS = words('and y , plus')

/** Words with a meaning in `wanted-pick.ts`. */
const MARKET_WORDS =
  words(`over under mas menos draw tie empate empata empatan win wins winner beat beats gana gane ganar ganador victoria
  vence ml moneyline btts both teams team equipo equipos ambos marcan score yes si handicap hcp spread asian asiatico
  european europeo 3way way half halftime ht 1h 2h 1st 2nd first second primer primera segundo segunda parte tiempo mitad dnb
  double chance doble oportunidad or o 1x x2 odd even par impar home away local visitante correct resultado exacto
  goals goles points puntos games juegos rounds rondas corners cards tarjetas sets maps mapas runs
  all max todo usdt usd dollar dollars bucks dolar dolares euro euros eur`)

/** A team's name takes in such a word only when the whole name is typed. */
export function isVocabulary(token: string): boolean {
  return [MARKET_WORDS, FILLERS, BET_VERBS, NEGATIONS, TIME_WORDS, VERSUS, CONNECTORS].some((list) =>
    list.has(token),
  )
}

export function isBetWord(token: string): boolean {
  return MARKET_WORDS.has(token) || BET_VERBS.has(token)
}
