import { action, address, onOff, token, typedAmount } from '../../ui/action.js'

export const withdrawAction = action('wd', {})
/** As a dialog's topic, it asks for the address. `typed` is an amount that has already been given. */
export const destinationAction = action('wt', { token, typed: typedAmount.optional() })
/** Without an amount it asks for one. */
export const withdrawalAction = action('wa', {
  token,
  to: address,
  typed: typedAmount.optional(),
})

export const bookAction = action('bk', {})
export const addAddressAction = action('ba', {})
export const saveAddressAction = action('bv', { address })
export const removeAddressAction = action('bx', { address })
export const lockAction = action('bl', { wanted: onOff })
