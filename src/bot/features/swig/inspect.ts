import { Composer } from 'grammy'
import { isSolanaAddress } from '../../../domain/bridge-address.js'
import { type SwigRole, type SwigWallet, TOKEN_PROGRAM } from '../../../domain/swig.js'
import type { SwigDeps } from '../../../funding/swig/deps.js'
import { readLinkedSwig } from '../../../funding/swig/linked-swig.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { sharedLookupLimit } from '../../telegram/lookup-limit.js'
import { code, type Html, html, join, lines, paragraphs } from '../../ui/html.js'
import { fits, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { homeButton, noteScreen } from '../start/actions.js'
import { formatLimit } from './limit-text.js'
import { returnSolButton } from './screens.js'

const PERMISSIONS_SHOWN = 8

/** Telegram drops the formatting of a message beyond its first hundred entities. */
const ROLES_SHOWN = 20

/** Room for the line that says how many roles are left out. */
const FOOTER_LENGTH = 100

function formatPrograms(t: Translator, { programs }: SwigRole): Html {
  if (!Array.isArray(programs)) return t(`swig-programs-${programs}`)
  if (programs.length === 0) return t('swig-programs-none')
  const names = programs
    .slice(0, PERMISSIONS_SHOWN)
    .map((program) => (program === TOKEN_PROGRAM ? t('swig-token-program') : code(program)))
  return t('swig-programs-listed', {
    programs: join(', ', [...names, programs.length > names.length && '…']),
  })
}

function formatRole(t: Translator, role: SwigRole, botKey: string): Html {
  const { id, key, keyType, power, limits } = role
  const isBounded = power === 'limited' || power === 'manager'
  const shown = isBounded ? limits.slice(0, PERMISSIONS_SHOWN) : []
  return lines(
    join(' · ', [
      t('swig-role', { id: String(id) }),
      keyType === 'program' ? t('swig-held-by-program') : keyType,
      role.usesSessions && t('swig-sessions'),
      key === botKey && t('swig-my-key'),
    ]),
    code(key.slice(0, 140)),
    power !== 'limited' && t(`swig-power-${power}`),
    ...shown.map((limit) => html`• ${formatLimit(t, limit)}`),
    isBounded && limits.length === 0 && t('swig-no-limits'),
    isBounded && formatPrograms(t, role),
    isBounded && (role.hasOtherPermissions || limits.length > shown.length) && t('swig-other-permissions'),
  )
}

function swigScreen(
  t: Translator,
  { address, walletAddress, roles }: SwigWallet,
  botKey: string,
  lamports: bigint,
): Screen {
  let text = t('swig-inspect', {
    address: code(address),
    walletAddress: code(walletAddress),
    count: roles.length,
  })
  let shown = 0
  for (const role of roles.slice(0, ROLES_SHOWN)) {
    const longer = paragraphs(text, formatRole(t, role, botKey))
    if (!fits(longer, FOOTER_LENGTH)) break
    text = longer
    shown += 1
  }
  return {
    text: paragraphs(text, shown < roles.length && t('swig-more-roles', { count: roles.length - shown })),
    keyboard: [lamports > 0n && [returnSolButton(t, address, lamports)], [homeButton(t)]],
  }
}

/** /inspect with a Solana address. Any other address goes on to the features after this one. */
export function inspectSwigHandlers(deps: BotDeps & SwigDeps): Composer<WalletContext> {
  const { db, swig, signer } = deps
  const withinLimit = sharedLookupLimit(deps)
  const composer = new Composer<WalletContext>()
  composer.command('inspect', (ctx, next) => {
    const { t, player } = ctx
    const address = ctx.match.trim()
    if (!isSolanaAddress(address)) return next()
    return withinLimit(ctx, async () => {
      const found = await swig.readSwig(address)
      if (found.kind !== 'found') return ctx.show(noteScreen(t, t(`swig-address-${found.kind}`)))
      const key = await signer.readSwigKey(player.id)
      // The key's SOL is offered back only to a Swig that is the player's, not to any that they look at.
      const isTheirs =
        found.wallet.roles.some((role) => role.key === key) ||
        (await readLinkedSwig(db, player.id)) === address
      return ctx.show(swigScreen(t, found.wallet, key, isTheirs ? await swig.readLamports(key) : 0n))
    })
  })
  return composer
}
