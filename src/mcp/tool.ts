import type { z } from 'zod'

/** A refusal whose message, a cause and a next step, goes to the agent as it is. */
export class ToolError extends Error {
  override name = 'ToolError'
}

/** One MCP tool. It is plain data, so that the SDK is loaded only to serve it. */
export interface Tool {
  name: string
  description: string
  input: z.ZodObject
  /** False only for a tool that sends the player a card. */
  readOnly: boolean
  run(input: never): Promise<object>
}

export function defineTool<Input extends z.ZodObject>(
  tool: Omit<Tool, 'input' | 'run'> & { input: Input; run(input: z.output<Input>): Promise<object> },
): Tool {
  return tool
}

/** The same tools, with `check` run before each call. It refuses by throwing. */
export function guardTools(tools: readonly Tool[], check: () => unknown): Tool[] {
  return tools.map((tool) => ({
    ...tool,
    async run(input) {
      await check()
      return tool.run(input)
    },
  }))
}
