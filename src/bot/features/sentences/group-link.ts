import { Composer } from 'grammy'
import { MAX_SENTENCE_LENGTH } from '../../../domain/phrases/sentence.js'
import { holdsSecret } from '../../../domain/secrets.js'
import { cleanText } from '../../../domain/text.js'
import { readSentenceLink, saveSentenceLink } from '../../../players/sentence-links.js'
import type { BotDeps, PlayerContext, VisitorContext } from '../../telegram/context.js'
import { linkButton } from '../../ui/screen.js'
import { loadGroup, speakInGroupMode } from '../groups/group-context.js'
import { linkInMode } from '../play/actions.js'
import { takeBetCommand } from './handlers.js'
import { examplesScreen } from './screens.js'

/** The sentence is only read once the link is opened, so nothing of anybody's account shows in the group. */
export function betInGroup(deps: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>()
  composer.command('bet', loadGroup(deps), async (ctx) => {
    const sentence = cleanText(ctx.match)
    const usable = sentence !== '' && sentence.length <= MAX_SENTENCE_LENGTH && !holdsSecret(sentence)
    const payload = usable ? `b_${await saveSentenceLink(deps.db, sentence, new Date(deps.now()))}` : 'home'
    await speakInGroupMode(deps, ctx)
    await ctx.show({
      text: ctx.t(usable ? 'sentence-in-group' : 'sentence-examples'),
      keyboard: [
        [linkButton(ctx.t.plain('button-open-private'), ctx.me.username, linkInMode(ctx.t, payload))],
      ],
    })
  })
  return composer
}

export async function openSentenceLink(deps: BotDeps, ctx: PlayerContext, id: string): Promise<unknown> {
  const sentence = await readSentenceLink(deps.db, id)
  return sentence
    ? takeBetCommand(deps, ctx, sentence)
    : ctx.show(examplesScreen(ctx.t, ctx.t('sentence-gone')))
}
