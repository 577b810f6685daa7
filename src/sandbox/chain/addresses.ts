import type { Address } from 'viem'

export const CHAIN_ID = 137

export const USDT: Address = '0xc2132D05D31c914a87C6611C10748AEb04B58e8F'
export const LP: Address = '0x0FA7FB5407eA971694652E6E16C12A52625DE1b8'
export const CORE: Address = '0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7'
export const RELAYER: Address = '0x8dA05c0021e6b35865FDC959c54dCeF3A4AbBa9d'
export const AZURO_BET: Address = '0x7A1c3FEf712753374C4DCe34254B96faF2B7265B'
export const MULTICALL: Address = '0xcA11bde05977b3631167028862bE2a173976CA11'

// The sandbox's own accounts have no keys: anvil impersonates them.
export const OPERATOR: Address = '0x5000000000000000000000000000000000000001'
export const FAUCET: Address = '0x5000000000000000000000000000000000000002'
export const STRANGER: Address = '0x5000000000000000000000000000000000000003'
