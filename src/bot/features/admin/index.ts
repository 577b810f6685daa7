import { azuroWatch } from '../../../betting/azuro-watch.js'
import { backlogWatch } from '../../../betting/backlog-watch.js'
import { contractWatch } from '../../../betting/contract-watch.js'
import { formatPol } from '../../../domain/amount.js'
import { sponsorWatch } from '../../../wallet/sponsor-watch.js'
import { code, moment } from '../../ui/html.js'
import { defineFeature } from '../feature.js'
import { adminHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ anyone: adminHandlers(deps) }),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: {
    'sponsor-low': {
      toAdmin: (t, { address, balance }) =>
        t('admin-sponsor-low', { address: code(address), balance: formatPol(balance, 'down') }),
    },
    'contract-changed': {
      toAdmin: (t, { name, was, now }) =>
        t('admin-contract-changed', {
          name: name.toUpperCase(),
          was: code(was ?? '–'),
          now: code(now ?? '–'),
        }),
    },
    tampered: {
      toAdmin: (t, { subject, playerId }) =>
        t('admin-tampered', { subject: code(subject), player: code(String(playerId ?? '–')) }),
    },
    'carried-over': { toAdmin: (t) => t('admin-carried-over') },
    backlog: {
      toAdmin: (t, { since }) =>
        since === null ? t('admin-backlog-cleared') : t('admin-backlog', { time: moment(since, 'dt') }),
    },
    'azuro-status': {
      toAdmin: (t, { takingBets }) => t(takingBets ? 'admin-azuro-open' : 'admin-azuro-closed'),
    },
    'deposit-gap': {
      toAdmin: (t, { fromBlock, toBlock }) =>
        t('admin-deposit-gap', { from: String(fromBlock), to: String(toBlock) }),
    },
  },
  jobs: (deps) => [
    ...(deps.realMoney ? [azuroWatch(deps)] : []),
    ...(deps.walletsInUse ? [contractWatch(deps), backlogWatch(deps)] : []),
    ...(deps.walletsInUse && deps.signer.sponsorAddress ? [sponsorWatch(deps)] : []),
  ],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
