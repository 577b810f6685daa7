import { z } from 'zod'
import { BRIDGE_NETWORKS, BRIDGE_TOKENS } from '../../../domain/bridge-assets.js'
import type { DepositDraft } from '../../../domain/phrases/deposit.js'
import { action, cardId, fitsButton, units } from '../../ui/action.js'

const address = z.string().regex(/^[\w+/=-]{25,70}$/)

/** As much of a deposit as is known. It leads to the first question that is left, and is that question's topic. */
export const depositAction = action('dep', {
  source: z.enum([...BRIDGE_NETWORKS, 'polygon', 'swig']).optional(),
  token: z.enum(BRIDGE_TOKENS).optional(),
  amount: units.optional(),
  address: address.optional(),
})

export const depositStatusAction = action('dep-status', { id: cardId })
export const dismissDepositAction = action('dep-dismiss', { id: cardId })

/** The draft as a question's topic. Text that cannot be an address is left out, and is then asked for. */
export const depositTopic = (draft: DepositDraft): string =>
  depositAction.data({ ...draft, address: address.safeParse(draft.address).data })

/** The draft as a button's data, without whatever is too long for one. */
export function depositData(draft: DepositDraft): string {
  const withoutAddress = { ...draft, address: undefined }
  return (
    [depositTopic(draft), depositTopic(withoutAddress)].find(fitsButton) ??
    depositTopic({ ...withoutAddress, amount: undefined })
  )
}
