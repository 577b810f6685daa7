import { formatAsset, OTHER_NETWORKS } from '../../../domain/networks.js'
import type { SecurityEvent } from '../../../domain/security-event.js'
import { formatToken } from '../../../domain/tokens.js'
import type { Security } from '../../../signer/signer.js'
import { apart } from '../../ui/action.js'
import { code, type Html, join, lines, moment, paragraphs } from '../../ui/html.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { moveAction } from '../fresh-wallet/actions.js'
import { backButton } from '../start/actions.js'
import { walletAction } from '../wallet/actions.js'
import { bookAction } from '../withdraw/actions.js'
import {
  exportAction,
  lostAuthenticatorAction,
  securityAction,
  securityLogAction,
  totpAction,
} from './actions.js'

type Events = readonly { event: SecurityEvent; at: Date }[]

function formatEventAmount(event: SecurityEvent): string {
  if (event.kind === 'recovery') return formatAsset(event.amount, event)
  return 'amount' in event ? formatToken(event.amount, 'token' in event ? event.token : 'usdt') : ''
}

function formatEvents(t: Translator, events: Events): Html {
  return lines(
    ...events.map(({ event, at }) => {
      const values = {
        address: 'address' in event ? code(event.address) : '',
        label: 'label' in event ? event.label : '',
        amount: formatEventAmount(event),
        chain: 'network' in event ? OTHER_NETWORKS[event.network].title : '',
      }
      return join(' · ', [moment(at, 'dt'), t(`event-${event.kind}`, values)])
    }),
  )
}

export function securityScreen(
  t: Translator,
  { codesOn, totpEndsAt }: Security,
  latest: Events,
  hasHeldWallet: boolean,
): Screen {
  const to = (key: string, data: string): Button => button(t.plain(key), data)
  return {
    text: paragraphs(
      t('security-screen', { codes: codesOn ? 'on' : 'off' }),
      totpEndsAt && t('totp-ending', { time: moment(totpEndsAt) }),
      latest.length > 0 && lines(t('security-latest'), formatEvents(t, latest)),
    ),
    keyboard: [
      totpEndsAt
        ? [button(t.plain('button-keep-codes'), lostAuthenticatorAction.data({ step: 'cancel' }), 'danger')]
        : undefined,
      [
        to(
          codesOn ? 'button-codes-off' : 'button-codes-on',
          totpAction.data({ wanted: codesOn ? 'off' : 'on' }),
        ),
      ],
      codesOn && !totpEndsAt && [to('button-lost-authenticator', lostAuthenticatorAction.data({}))],
      hasHeldWallet && [to('button-book', bookAction.data({})), to('button-export', exportAction.data({}))],
      hasHeldWallet && [to('button-fresh-wallet', moveAction.data({}))],
      [backButton(t, walletAction.data({})), to('button-security-log', securityLogAction.data({ page: 0 }))],
    ],
  }
}

export function logScreen(
  t: Translator,
  events: Events,
  { page, hasMore }: { page: number; hasMore: boolean },
): Screen {
  return {
    text: paragraphs(
      t('security-log-title'),
      events.length > 0 ? formatEvents(t, events) : t('security-log-empty'),
    ),
    keyboard: [
      [
        page > 0 && button('◀', securityLogAction.data({ page: page - 1 })),
        hasMore && button('▶', securityLogAction.data({ page: page + 1 })),
      ],
      [backButton(t, securityAction.data({}))],
    ],
  }
}

export function lostAuthenticatorScreen(t: Translator): Screen {
  return {
    text: t('lost-authenticator'),
    keyboard: [
      [button(t.plain('button-start-totp-wait'), lostAuthenticatorAction.data({ step: 'start' }), 'danger')],
      [backButton(t, securityAction.data({}))],
    ],
  }
}

/** It cannot be muted: it is how a player learns that somebody else is in their account. */
export function totpEndingScreen(t: Translator, endsAt: Date): Screen {
  const cancel = button(
    t.plain('button-cancel'),
    apart(lostAuthenticatorAction.data({ step: 'cancel' })),
    'danger',
  )
  return { text: t('totp-ending', { time: moment(endsAt) }), keyboard: [[cancel]] }
}
