import { Hono } from 'hono'

export interface SubscanStandIn {
  env: Record<string, string>
  control: Hono
  stop(): Promise<void>
}

export async function startSubscan(_now: () => number): Promise<SubscanStandIn> {
  return { env: {}, control: new Hono(), stop: async () => {} }
}
