import type { Notice } from '../../../domain/notice.js'
import { excludedUntil } from '../../../players/exclusion.js'
import type { Player } from '../../../players/players.js'
import type { BotDeps } from '../../telegram/context.js'
import { moment } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import { button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { gameAction } from '../browse/actions.js'
import { remindAction } from './actions.js'

/** Silent during a break, and once the game has begun. */
export async function renderKickoff(
  { db, now }: BotDeps,
  t: Translator,
  { id, preferences }: Player,
  { gameId, title, startsAt }: Notice<'kickoff'>,
): Promise<RenderedNotice | undefined> {
  if (!preferences.kickoffReminders || now() >= startsAt * 1000 || (await excludedUntil(db, id, now())))
    return undefined
  return {
    screen: {
      text: t('kickoff', { title, time: moment(startsAt * 1000, 't') }),
      keyboard: [
        [
          button(t.plain('button-open-game'), gameAction.data({ gameId })),
          button(t.plain('button-stop-reminders'), remindAction.data({ wanted: 'off' })),
        ],
      ],
    },
  }
}
