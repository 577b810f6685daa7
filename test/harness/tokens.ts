import { encodeFunctionData, erc20Abi, formatUnits } from 'viem'

/** A stablecoin's balance on Polygon, as a decimal string. */
export async function balanceOf(testEnv, token, address) {
  const data = encodeFunctionData({ abi: erc20Abi, functionName: 'balanceOf', args: [address] })
  return formatUnits(BigInt(await testEnv.world.chain.rpc('eth_call', [{ to: token, data }, 'latest'])), 6)
}

export async function confirmSwap(player, words) {
  const card = await player.say(`/convert ${words}`, { expected: 'Confirm your conversion' })
  await player.tap('Confirm conversion')
  return card
}

export const swap = async (player, words) => player.seeOn(await confirmSwap(player, words), '✅ Converted')
