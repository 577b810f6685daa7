/** A link to a transaction on any block explorer. Its hash has the shape of a private key, but is public. */
export const TRANSACTION_LINK =
  /\b[a-z0-9-]{1,63}\.[a-z]{2,12}\/(?:[\w#-]{1,30}\/){0,3}(?:tx|transaction|extrinsic)s?\/(?:0x)?[0-9a-f]{64}\b/gi

/** The explorers of networks on which an address is the same as on Polygon. */
const OTHER_EXPLORER =
  /\b(?:etherscan\.io|bscscan\.com|arbiscan\.io|basescan\.org|snowtrace\.io|snowscan\.xyz|lineascan\.build|gnosisscan\.io|celoscan\.io|moonscan\.io|(?:eth|base|arbitrum|optimism)\.blockscout\.com|(?:moonbeam|astar)\.subscan\.io)\/(?:tx|address|token|account)\//i

/** Whether the text links to an address or a transaction that /inspect and /tx cannot read. */
export function hasOtherExplorerLink(text: string): boolean {
  if (OTHER_EXPLORER.test(text)) return true
  return text.search(TRANSACTION_LINK) >= 0 && !/polygon|subscan\.io/i.test(text)
}
