import { autoClaimer } from '../../../betting/claim/auto-claim.js'
import { CLAIM_CARD } from '../../../betting/claim/claim-card.js'
import { claimWorker } from '../../../betting/claim/claim-worker.js'
import { pruneCards } from '../../../wallet/card-lifecycle.js'
import { defineFeature } from '../feature.js'
import { claimHandlers, renderClaimProgress, showClaim } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ wallet: claimHandlers(deps) }),
  commands: { private: ['claim'], group: [] },
  deepLinks: [{ pattern: /^claim$/, openWallet: (deps, ctx) => showClaim(deps, ctx) }],
  notices: { 'claim-progress': { toWalletHolder: renderClaimProgress } },
  jobs: (deps) => [claimWorker(deps), ...(deps.signer.sponsorAddress ? [autoClaimer(deps)] : [])],
  prune: (db, { old }) => pruneCards(db, CLAIM_CARD, old),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
