import { z } from 'zod'
import { action, address, onOff, units } from '../../ui/action.js'

const token = z.enum(['usdt', 'pol'])

export const withdrawAction = action('wd', {})
/** As a dialog's topic, it asks for the address. `typed` is an amount that has already been given. */
export const destinationAction = action('wt', { token, typed: z.union([z.literal('max'), units]).optional() })
/** Without an amount it asks for one. */
export const withdrawalAction = action('wa', {
  token,
  to: address,
  typed: z.union([z.literal('max'), units]).optional(),
})

export const bookAction = action('bk', {})
export const addAddressAction = action('ba', {})
export const saveAddressAction = action('bv', { address })
export const removeAddressAction = action('bx', { address })
export const lockAction = action('bl', { wanted: onOff })
