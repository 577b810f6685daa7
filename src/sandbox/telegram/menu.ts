import { z } from 'zod'
import { encoded, type Params, parseFields } from './params.js'
import { badRequest } from './refusal.js'
import type { Command, World } from './world.js'

const scopeType = z.enum([
  'default',
  'all_private_chats',
  'all_group_chats',
  'all_chat_administrators',
  'chat',
  'chat_administrators',
  'chat_member',
])
const menuFields = z.object({
  commands: encoded(z.array(z.object({ command: z.string(), description: z.string() }))),
  scope: encoded(z.object({ type: scopeType })).default({ type: 'default' }),
  language_code: z.string().default(''),
})

export function setMyCommands(world: World, params: Params): true {
  const { commands, scope, language_code: language } = parseFields(menuFields, params)
  if (!/^([a-z]{2})?$/.test(language)) throw badRequest('invalid language code specified')
  if (commands.length > 100) throw badRequest('BOT_COMMANDS_TOO_MUCH')
  for (const { command, description } of commands) {
    if (!/^[a-z0-9_]{1,32}$/.test(command)) throw badRequest('BOT_COMMAND_INVALID')
    if (!description.trim()) throw badRequest('command description must be non-empty')
    if ([...description].length > 256) throw badRequest('command description length must not exceed 256')
  }
  world.menus.set(`${scope.type} ${language}`, commands)
  return true
}

/** The list that a user would see: the narrowest scope first, and in it their language first. */
export function menuFor(world: World, language: string, chat: 'private' | 'group'): Command[] {
  const scope = `all_${chat}_chats`
  const keys = [`${scope} ${language}`, `${scope} `, `default ${language}`, 'default ']
  return keys.map((key) => world.menus.get(key)).find((commands) => commands?.length) ?? []
}
