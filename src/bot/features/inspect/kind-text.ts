import type { AddressKind } from '../../../inspect/traits.js'
import { code, type Html } from '../../ui/html.js'
import type { Translator } from '../../ui/translator.js'

/** One line. Text that a contract chose goes in a code span, where Telegram makes no link or command of it. */
export function kindText(t: Translator, is: AddressKind): Html {
  switch (is.kind) {
    case 'account':
      return t('kind-account')
    case 'delegated':
      return t('kind-delegated', { delegate: code(is.delegate) })
    case 'safe':
      return t(is.modules.length > 0 ? 'kind-safe-modules' : 'kind-safe', {
        threshold: is.threshold,
        owners: is.owners.length,
      })
    case 'multisig':
      return t('kind-multisig', { threshold: is.threshold, owners: is.owners.length })
    case 'token':
      return t('kind-token', { name: code(is.symbol ?? is.name ?? '?') })
    case 'contract':
      return t('kind-contract')
  }
}
