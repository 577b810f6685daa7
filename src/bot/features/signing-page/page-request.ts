import type { Hex } from 'viem'
import { z } from 'zod'
import { REPORTED_PROBLEMS } from '../../../domain/own-wallet.js'
import { address } from '../../ui/action.js'
import { type Html, plainText } from '../../ui/html.js'
import type { Translator } from '../../ui/translator.js'
import type { PageView, PageWord } from './client/view.js'

const step = z.string().max(40)

/** A Safe's signature is 65 bytes for each owner, and a passkey's a few hundred. */
const MAX_SIGNATURE_BYTES = 8_192

const signature = z
  .string()
  .max(2 + 2 * MAX_SIGNATURE_BYTES)
  .regex(/^0x([0-9a-fA-F]{2})*$/)
  .transform((value) => value as Hex)

export const pageRequest = z.intersection(
  z.object({ token: z.string().max(200), language: z.string().max(40).optional() }),
  z.discriminatedUnion('action', [
    z.object({ action: z.literal('view') }),
    z.object({ action: z.literal('hand-out'), step, account: address }),
    z.object({ action: z.literal('signed'), step, account: address, signature }),
    z.object({ action: z.literal('sent'), step, hash: z.string().max(200) }),
    z.object({
      action: z.literal('problem'),
      problem: z.enum(REPORTED_PROBLEMS),
      ofRequest: z.boolean().optional(),
    }),
  ]),
)

export type PageRequest = z.output<typeof pageRequest>

/** A view before it is put into the form that the page takes. */
export interface PageContent extends Pick<PageView, 'step' | 'request' | 'isWaiting'> {
  card: Html
  problem?: Html | undefined
  status?: Html | undefined
}

const WORDS: readonly PageWord[] = [
  'choose',
  'browser-wallet',
  'no-wallet',
  'copy',
  'copied',
  'look-at-wallet',
  'offline',
]

export function buildView(t: Translator, { card, problem, status, ...rest }: PageContent): PageView {
  return {
    language: t.plain('page-language'),
    words: Object.fromEntries(WORDS.map((word) => [word, t.plain(`page-${word}`)])) as PageView['words'],
    card: [t.banner().markup, card.markup].filter(Boolean).join('\n'),
    ...(problem && { problem: problem.markup }),
    ...(status && { status: plainText(status) }),
    ...rest,
  }
}
