import { type Address, getAddress, type Hex, isAddress } from 'viem'

/** Nothing is ever fetched from a link: only the address or hash in it is read. */
const EXPLORER = /^(?:https?:\/\/)?(?:www\.)?polygonscan\.com\/(?:address|token|tx)\/(\w+)\/?(?:[?#]\S*)?$/i

const bare = (text: string): string => EXPLORER.exec(text.trim())?.[1] ?? text.trim()

/** An address, alone or in a Polygonscan link. One in mixed case must have a valid checksum. */
export function parseAddress(text: string): Address | undefined {
  const address = bare(text)
  return isAddress(address) || /^0x[0-9A-F]{40}$/.test(address)
    ? getAddress(address.toLowerCase())
    : undefined
}

/** A transaction's hash, alone or in a Polygonscan link. */
export function parseHash(text: string): Hex | undefined {
  const digits = /^0x([0-9a-fA-F]{64})$/.exec(bare(text))?.[1]
  return digits ? `0x${digits.toLowerCase()}` : undefined
}
