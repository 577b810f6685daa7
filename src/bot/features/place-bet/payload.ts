import { hashTypedData, type TypedDataDefinition } from 'viem'
import { orderPath, typedOrder } from '../../../clients/azuro/typed-order.js'
import type { QuoteRow } from '../../../db/schema/betting.js'
import { type Html, lines, paragraphs } from '../../ui/html.js'
import { decodedCall } from '../../ui/transaction-text.js'
import type { Translator } from '../../ui/translator.js'

/** Every field of typed data, one a line, taken from the very object that is signed. */
export function typedFields(
  t: Translator,
  typed: TypedDataDefinition<Record<string, unknown>, string>,
): Html {
  const { domain, primaryType, message } = typed
  return lines(
    ...fieldLines({ primaryType, domain, ...message }),
    t('payload-digest', { digest: hashTypedData(typed) }),
  )
}

function fieldLines(fields: object, indent = ''): string[] {
  return Object.entries(fields).flatMap(([name, value]) => {
    if (typeof value !== 'object') return [`${indent}${name}: ${value}`]
    if (!Array.isArray(value)) return [`${indent}${name}:`, ...fieldLines(value, `${indent}  `)]
    return value.flatMap((item, index) => fieldLines({ [`${name}[${index}]`]: item }, indent))
  })
}

/** "What you are signing", for all of a card's bets. */
export function formatPayload(t: Translator, quote: QuoteRow, apiUrl: string): Html {
  return paragraphs(
    t('payload-title'),
    ...quote.bets.map(({ order, legs, source }) =>
      lines(
        ...(legs.length > 1 || quote.bets.length > 1
          ? legs.map((leg) => `${leg.game} · ${leg.market}: ${leg.outcome}`)
          : []),
        t('payload-source', { source: source === 'pinwin' ? 'pinwin' : 'here' }),
        t('payload-url', { url: `${apiUrl}${orderPath(order)}` }),
        typedFields(t, typedOrder(order)),
      ),
    ),
    quote.approval !== null &&
      lines(t('payload-approval'), decodedCall({ kind: 'approve', amount: quote.approval })),
  )
}
