import type { Telegram } from '../telegram/telegram.js'
import { PLAYERS } from './views.js'

/** A pick as a receipt words it. */
export type NamedPick = { teams: string[]; market: string; outcome: string }

const RECEIPT = /^🎲.*\n✅/m
const PICK = /^(?:\d+\. )?(.+) – (.+)\n(.+?): (.+?)(?: · [^·\n]+)?$/gm

/** A play bet reaches no outside service, so the page learns of it as its player does: from the receipt. */
export function readPlayPicks(telegram: Telegram): NamedPick[] {
  return PLAYERS.flatMap(({ id }) => telegram.messages(id))
    .filter(({ fromBot, text }) => fromBot && RECEIPT.test(text))
    .flatMap(({ text }) => [...text.matchAll(PICK)])
    .map(([, home = '', away = '', market = '', outcome = '']) => ({ teams: [home, away], market, outcome }))
}
