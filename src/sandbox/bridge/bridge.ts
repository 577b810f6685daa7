import { Hono } from 'hono'
import type { World } from '../world.js'

export interface BridgeStandIn {
  env: Record<string, string>
  control: Hono
  stop(): Promise<void>
}

export async function startBridge(_world: World): Promise<BridgeStandIn> {
  return { env: {}, control: new Hono(), stop: async () => {} }
}
