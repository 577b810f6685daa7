import type { TypedStake } from './phrases/stake.js'
import type { SlipLeg } from './slip.js'

/** The bet that a player last asked for in a sentence. It is kept beside the slip, which it leaves alone. */
export interface TypedBet {
  /** Buttons carry it, so that one from an earlier sentence does nothing. */
  key: string
  /** Each is the legs of one bet that the sentence may mean. */
  choices: SlipLeg[][]
  stake?: TypedStake | undefined
  /** The player's message. An edit of it ends the card. */
  typedIn?: number | undefined
}
