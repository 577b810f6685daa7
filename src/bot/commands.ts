import type { Api } from 'grammy'
import { LANGUAGES } from '../domain/preferences.js'
import type { Voices } from './voice.js'

const COMMANDS = [
  'start',
  'sports',
  'live',
  'search',
  'slip',
  'bets',
  'claim',
  'wallet',
  'stats',
  'settings',
  'cancel',
  'help',
  'privacy',
]

/** English is the default menu, which Telegram shows for every language that has none of its own. */
export async function registerCommands(api: Api, voices: Voices): Promise<void> {
  for (const language of LANGUAGES) {
    const t = voices(language)
    const commands = COMMANDS.map((command) => ({ command, description: t.plain(`command-${command}`) }))
    await api.setMyCommands(commands, language === 'en' ? {} : { language_code: language })
  }
}
