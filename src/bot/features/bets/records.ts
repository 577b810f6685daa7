import { allBets, countBets, findBets, listBets, settledSince } from '../../../betting/bet-lists.js'
import type { Db } from '../../../db/database.js'
import type { BetCounts, BetTab, ListedBet } from '../../../domain/bet.js'
import type { MoneyMode } from '../../../domain/money-mode.js'
import type { SettledBet } from '../../../domain/record.js'
import {
  allPlayBets,
  countPlayBets,
  findPlayBets,
  listPlayBets,
  playBetsSettledSince,
} from '../../../play/play-bet-lists.js'

/** A player's bets in one mode. */
interface BetRecords {
  count(db: Db, playerId: number): Promise<BetCounts>
  list(db: Db, playerId: number, tab: BetTab, range: { offset: number; limit: number }): Promise<ListedBet[]>
  find(db: Db, playerId: number, betIds: readonly string[]): Promise<ListedBet[]>
  settledSince(db: Db, playerId: number, since: Date): Promise<SettledBet[]>
  all(db: Db, playerId: number): Promise<ListedBet[]>
}

export const BET_RECORDS: Readonly<Record<MoneyMode, BetRecords>> = {
  real: { count: countBets, list: listBets, find: findBets, settledSince, all: allBets },
  play: {
    count: countPlayBets,
    list: listPlayBets,
    find: findPlayBets,
    settledSince: playBetsSettledSince,
    all: allPlayBets,
  },
}
