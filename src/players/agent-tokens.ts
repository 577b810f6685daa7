import { and, asc, eq } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { type AgentToken, agentTokens } from '../db/schema/agents.js'
import { hashAgentToken, newAgentToken } from '../domain/agent-token.js'
import { newCardId } from '../domain/card-id.js'
import { logSecurityEvent } from './safeguards.js'

export const MAX_AGENT_TOKENS = 5

/** The time of a token's last use is written at most this often. */
const USE_NOTED_EVERY_MS = 60_000

const isToken = (playerId: number, id: string) =>
  and(eq(agentTokens.playerId, playerId), eq(agentTokens.id, id))

/** Oldest first. */
export function listAgentTokens(db: Db, playerId: number): Promise<AgentToken[]> {
  return db
    .select()
    .from(agentTokens)
    .where(eq(agentTokens.playerId, playerId))
    .orderBy(asc(agentTokens.madeAt))
}

/** Returns the token, which can never be read again. Its name is `stem` and the first free number. */
export async function addAgentToken(
  tx: Db,
  playerId: number,
  stem: string,
  now: number,
): Promise<{ name: string; token: string }> {
  const taken = (await listAgentTokens(tx, playerId)).map(({ name }) => name)
  let number = 1
  while (taken.includes(`${stem} ${number}`)) number += 1
  const [name, token] = [`${stem} ${number}`, newAgentToken()]
  await tx
    .insert(agentTokens)
    .values({ id: newCardId(), playerId, name, hash: hashAgentToken(token), madeAt: new Date(now) })
  await logSecurityEvent(tx, playerId, { kind: 'agent-token-made', label: name }, now)
  return { name, token }
}

export async function renameAgentToken(db: Db, playerId: number, id: string, name: string): Promise<void> {
  await db.update(agentTokens).set({ name }).where(isToken(playerId, id))
}

export function revokeAgentToken(db: Db, playerId: number, id: string, now: number): Promise<void> {
  return db.transaction(async (tx) => {
    for (const { name } of await tx.delete(agentTokens).where(isToken(playerId, id)).returning())
      await logSecurityEvent(tx, playerId, { kind: 'agent-token-revoked', label: name }, now)
  })
}

/** Finds the row of a token that an agent has presented, and notes its use. */
export async function authenticateAgent(db: Db, token: string, now: number): Promise<AgentToken | undefined> {
  const [row] = await db
    .select()
    .from(agentTokens)
    .where(eq(agentTokens.hash, hashAgentToken(token)))
  if (row && now - (row.usedAt?.getTime() ?? 0) > USE_NOTED_EVERY_MS)
    await db
      .update(agentTokens)
      .set({ usedAt: new Date(now) })
      .where(eq(agentTokens.id, row.id))
  return row
}
