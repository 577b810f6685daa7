/** How long a player has to act on the signing page. Opening a wallet app and approving take longer than a tap. */
export const PAGE_LIFE_MS = 5 * 60_000

/** What the signing page sees go wrong in the player's wallet. It cannot be checked, so it only chooses words. */
export const REPORTED_PROBLEMS = [
  'declined',
  'other-account',
  'wrong-network',
  'no-pol',
  'failed',
  'closed',
] as const

/** The last thing that kept a card from being signed in the player's own wallet. None of these ends the card. */
export type WalletProblem =
  | (typeof REPORTED_PROBLEMS)[number]
  | 'no-funds'
  | 'allowance-gone'
  | 'contract-changed'
  | 'would-revert'
  | 'reverted'
  | 'wrong-signature'
  /** The wallet may have sent a call that must not be sent twice. */
  | 'already-asked'
  /** A signature came after the card had ended. */
  | 'late'

/** Why the wait for the player's own wallet ended with nothing signed. */
export type NotSigned = 'not-signed' | 'called-off'

/** How long a link from /connect can be signed in on. The player then has as long again to accept the wallet. */
export const CONNECT_LINK_LIFE_MS = 10 * 60_000

/** Where the signing page is, under PUBLIC_URL. */
export const PAGE_PATH = '/sign'
