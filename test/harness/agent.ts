import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { onTestFinished } from 'vitest'

/** The SDK's own client. `call` returns a tool's reply, and throws the words of a refusal. */
export async function connectAgent(transport) {
  const client = new Client({ name: 'test', version: '1' })
  await client.connect(transport)
  onTestFinished(() => client.close())
  return {
    tools: async () => (await client.listTools()).tools.map(({ name }) => name).sort(),
    async call(name, input = {}) {
      const { isError, content } = await client.callTool({ name, arguments: input })
      if (isError) throw new Error(content[0].text)
      return JSON.parse(content[0].text)
    },
  }
}
