import type { Api } from 'grammy'
import { LANGUAGES } from '../../domain/preferences.js'
import { menuCommands } from '../features/feature.js'
import { type BotDeps, defaultDeps } from './context.js'

/** English is the default menu, which Telegram shows for every language that has none of its own. */
export async function registerCommands(api: Api, deps: BotDeps): Promise<void> {
  const { translators, features } = defaultDeps(deps)
  for (const language of LANGUAGES) {
    const t = translators(language)
    const audience = language === 'en' ? {} : { language_code: language }
    const menu = (commands: string[], key: (command: string) => string) =>
      commands.map((command) => ({ command, description: t.plain(key(command)) }))
    await Promise.all([
      api.setMyCommands(
        menu(menuCommands(features, 'private'), (command) => `command-${command}`),
        audience,
      ),
      api.setMyCommands(
        menu(menuCommands(features, 'group'), (command) => `group-command-${command}`),
        { ...audience, scope: { type: 'all_group_chats' } },
      ),
    ])
  }
}
