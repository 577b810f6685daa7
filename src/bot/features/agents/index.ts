import { pruneProposals } from '../../../players/proposals.js'
import { defineFeature } from '../feature.js'
import { agentHandlers, amountUnderProposal } from './handlers.js'
import { renderProposedBet, renderProposedClaim, renderProposedPlayBet } from './notices.js'

export default defineFeature({
  handlers: (deps) => ({ beforeDialog: amountUnderProposal(deps), account: agentHandlers(deps) }),
  commands: { private: ['agent'], group: [] },
  deepLinks: [],
  notices: {
    'proposed-bet-progress': { toWalletHolder: renderProposedBet },
    'proposed-claim-progress': { toWalletHolder: renderProposedClaim },
    'proposed-play-progress': { moneyMode: () => 'play', toPlayer: renderProposedPlayBet },
  },
  jobs: () => [],
  prune: (db, { veryOld }) => pruneProposals(db, veryOld),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
