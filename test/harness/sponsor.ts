import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'

/** Starts a bot with a new, funded sponsor, and returns the sponsor's address. */
export async function startSponsoredBot(testEnv, settings, pol = '100') {
  const GAS_SPONSOR_KEY = generatePrivateKey()
  const sponsor = privateKeyToAddress(GAS_SPONSOR_KEY)
  await testEnv.world.fund({ address: sponsor, pol })
  await testEnv.sql`delete from gas_grants`.catch(() => {})
  await testEnv.startBot({ GAS_SPONSOR_KEY, ...settings })
  return sponsor
}
