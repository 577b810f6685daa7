import { createHash, randomBytes } from 'node:crypto'

/** Finds one anywhere in a text, even with a few characters missing. */
export const AGENT_TOKEN = /sl_[\w-]{36,}/

export const newAgentToken = (): string => `sl_${randomBytes(32).toString('base64url')}`

/** A token has 256 random bits, so a plain hash cannot be searched for it. */
export const hashAgentToken = (token: string): string => createHash('sha256').update(token).digest('hex')
