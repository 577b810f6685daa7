export interface ListedToken {
  assetId: string
  blockchain: string
  symbol: string
  decimals: number
  contractAddress: string
}

export const SOLANA_MINTS = {
  usdt: 'Es9vMFrzaCERmJfrF4H2FYD4KCoNkY11McCe8BenwNYB',
  usdc: 'EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v',
}

const token = (
  blockchain: string,
  symbol: string,
  contractAddress: string,
  assetId = `nep141:${blockchain}-${contractAddress}.omft.near`,
): ListedToken => ({
  assetId,
  blockchain,
  symbol,
  contractAddress,
  decimals: blockchain === 'bsc' ? 18 : 6,
})

export const POLYGON_USDT = token(
  'pol',
  'USDT',
  '0xc2132d05d31c914a87c6611c10748aeb04b58e8f',
  'nep245:v2_1.omni.hot.tg:137_3hpYoaLtt8MP1Z2GH1U473DMRKgr',
)

export const TOKENS: readonly ListedToken[] = [
  // A symbol is not unique in the list, so an invented look-alike comes first.
  token('eth', 'USDT', '0x5000000000000000000000000000000000000100'),
  POLYGON_USDT,
  token(
    'tron',
    'USDT',
    'TR7NHqjeKQxGTCi8q8ZY4pL8otSzgjLj6t',
    'nep141:tron-d28a265909efecdcee7c5028585214ea0b96f015.omft.near',
  ),
  token(
    'ton',
    'USDT',
    'EQCxE6mUtQJKFnGfaROTKOt1lZbDiiX1kCixRv7Nw2Id_sDs',
    'nep245:v2_1.omni.hot.tg:1117_3tsdfyziyc7EJbP2aULWSKU4toBaAcN4FdTgfm5W1mC4ouR',
  ),
  token('sol', 'USDT', SOLANA_MINTS.usdt, 'nep141:sol-c800a4bd850783ccb82c2b2c7e84175443606352.omft.near'),
  token('sol', 'USDC', SOLANA_MINTS.usdc, 'nep141:sol-5ce3bf3a31af18be40ba30f721101b4341690186.omft.near'),
  token('eth', 'USDT', '0xdac17f958d2ee523a2206206994597c13d831ec7'),
  token('eth', 'USDC', '0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48'),
  token(
    'bsc',
    'USDT',
    '0x55d398326f99059ff775485246999027b3197955',
    'nep245:v2_1.omni.hot.tg:56_2CMMyVTGZkeyNZTSvS5sarzfir6g',
  ),
  token(
    'bsc',
    'USDC',
    '0x8ac76a51cc950d9822d68b83fe1ad97b32cd580d',
    'nep245:v2_1.omni.hot.tg:56_2w93GqMcEmQFDru84j3HZZWt557r',
  ),
  token('arb', 'USDT0', '0xfd086bc7cd5c481dcc9c85ebe478a1c0b69fcbb9'),
  token('arb', 'USDC', '0xaf88d065e77c8cc2239327c5edb3a432268e5831'),
  token('base', 'USDC', '0x833589fcd6edb6e08f4c7c32d4f71b54bda02913'),
]
