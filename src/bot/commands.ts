import type { Api } from 'grammy'
import { LANGUAGES } from '../domain/preferences.js'
import type { Voices } from './voice.js'

/** In the order of the menu. */
export const PRIVATE_COMMANDS = [
  'start',
  'sports',
  'live',
  'search',
  'slip',
  'bets',
  'claim',
  'wallet',
  'withdraw',
  'limits',
  'stats',
  'inspect',
  'tx',
  'settings',
  'cancel',
  'help',
  'privacy',
]

export const GROUP_COMMANDS = ['games', 'leaderboard', 'settings', 'help']

/** English is the default menu, which Telegram shows for every language that has none of its own. */
export async function registerCommands(api: Api, voices: Voices): Promise<void> {
  for (const language of LANGUAGES) {
    const t = voices(language)
    const audience = language === 'en' ? {} : { language_code: language }
    const menu = (commands: string[], key: (command: string) => string) =>
      commands.map((command) => ({ command, description: t.plain(key(command)) }))
    await Promise.all([
      api.setMyCommands(
        menu(PRIVATE_COMMANDS, (command) => `command-${command}`),
        audience,
      ),
      api.setMyCommands(
        menu(GROUP_COMMANDS, (command) => `group-command-${command}`),
        { ...audience, scope: { type: 'all_group_chats' } },
      ),
    ])
  }
}
