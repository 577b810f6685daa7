import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'

export const someAddress = () => privateKeyToAddress(generatePrivateKey())
