import { Composer } from 'grammy'
import { LRUCache } from 'lru-cache'
import { unlessOutage } from '../../../chain/rpc.js'
import { explainTransaction } from '../../../inspect/explain-transaction.js'
import { type Inspection, inspectAddress } from '../../../inspect/inspection.js'
import {
  EXTRINSIC_LINK,
  isBareHash,
  parseAccountReference,
  parseExtrinsicReference,
} from '../../../inspect/polkadot-references.js'
import { PINNED, type PinnedName } from '../../../inspect/proxies.js'
import { parseAddress, parseHash } from '../../../inspect/references.js'
import type { RoleScan } from '../../../inspect/role-logs.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { sharedLookupLimit } from '../../telegram/lookup-limit.js'
import { paragraphs } from '../../ui/html.js'
import { present, type Screen } from '../../ui/screen.js'
import { backButton, homeButton, noteScreen } from '../start/actions.js'
import { contractAction, controlAction, pinnedName } from './actions.js'
import { addressScreen, controlScreen } from './address-screen.js'
import { refuseKey } from './key-guard.js'
import { txScreen } from './tx-screen.js'

const SCAN_BLOCKS = 20_000

/** A player's other taps wait behind a look-up, so its search for logs is short. */
const SCAN_MS = 8_000
const PROGRESS_EVERY_MS = 2_000
const PINNED_FRESH_MS = 60_000

export function inspectHandlers(deps: BotDeps): Composer<WalletContext> {
  const { rpc, now, log, roleSources, subscan } = deps
  const withinLimit = sharedLookupLimit(deps)
  const pinned = new LRUCache<PinnedName, Inspection>({ max: 4, ttl: PINNED_FRESH_MS })

  const note = (ctx: WalletContext, key: string): Screen => noteScreen(ctx.t, ctx.t(key))

  const usage = (ctx: WalletContext, key: 'inspect-usage' | 'tx-usage'): Screen =>
    noteScreen(ctx.t, paragraphs(ctx.t(key), subscan && ctx.t(`polkadot-${key}`)))

  /** A long scan shows its progress in the message that then becomes the answer. */
  function answer(ctx: WalletContext, read: (scan: RoleScan) => Promise<Screen>): Promise<unknown> {
    let messageId: number | undefined
    let shownAt = 0
    const show = async (screen: Screen): Promise<void> => {
      const target = { chatId: ctx.player.id, messageId, banner: ctx.t.banner() }
      messageId = await (messageId ? present(ctx.api, target, screen) : ctx.show(screen))
    }
    return withinLimit(ctx, async () => {
      const screen = await read({
        ...roleSources,
        maxBlocks: SCAN_BLOCKS,
        signal: AbortSignal.timeout(SCAN_MS),
        async onProgress({ done, total }) {
          if (now() - shownAt < PROGRESS_EVERY_MS) return
          shownAt = now()
          await show(noteScreen(ctx.t, ctx.t('inspect-progress', { done, total })))
        },
      }).catch(unlessOutage)
      await show(screen ?? note(ctx, 'inspect-outage'))
    })
  }

  async function readPinned(name: PinnedName, scan: RoleScan): Promise<Inspection> {
    const fresh = pinned.get(name)
    if (fresh) return fresh
    const inspection = await inspectAddress(rpc, PINNED[name], scan)
    pinned.set(name, inspection)
    return inspection
  }

  async function explain(ctx: WalletContext, text: string): Promise<unknown> {
    // With a Subscan key, the Polkadot feature has taken this already.
    const extrinsic = parseExtrinsicReference(text)
    if (extrinsic) {
      if ('id' in extrinsic && 'hash' in extrinsic.id && (await refuseKey(deps, ctx, extrinsic.id.hash)))
        return
      return ctx.show(note(ctx, 'inspect-no-subscan'))
    }
    const hash = parseHash(text)
    if (!hash) return ctx.show(usage(ctx, 'tx-usage'))
    if (await refuseKey(deps, ctx, hash)) return
    return answer(ctx, async () => {
      const explanation = await explainTransaction(rpc, hash)
      if (explanation) return txScreen(ctx.t, explanation, ctx.player.address)
      return subscan && isBareHash(text)
        ? (await import('../polkadot/handlers.js')).searchPolkadot({ subscan, log }, ctx.t, hash)
        : note(ctx, 'tx-not-found')
    })
  }

  const composer = new Composer<WalletContext>()
  composer.command('inspect', (ctx) => {
    if (parseAccountReference(ctx.match)) return ctx.show(note(ctx, 'inspect-no-subscan'))
    const address = parseAddress(ctx.match)
    if (!address) return ctx.show(usage(ctx, 'inspect-usage'))
    return answer(ctx, async (scan) =>
      addressScreen(ctx.t, await inspectAddress(rpc, address, scan), homeButton(ctx.t)),
    )
  })
  composer.command('tx', (ctx) => explain(ctx, ctx.match))
  composer.hears([/^\S*polygonscan\.com\/tx\/\S+$/i, EXTRINSIC_LINK], (ctx) =>
    explain(ctx, ctx.match[0] ?? ''),
  )
  composer.use(
    onTap(controlAction, (ctx) =>
      answer(ctx, async (scan) => {
        const contracts: [PinnedName, Inspection][] = []
        for (const name of pinnedName.options) contracts.push([name, await readPinned(name, scan)])
        return controlScreen(ctx.t, contracts)
      }),
    ),
    onTap(contractAction, (ctx, { name }) => {
      const buildScreen = (inspection: Inspection): Screen =>
        addressScreen(ctx.t, inspection, backButton(ctx.t, controlAction.data({})))
      const fresh = pinned.get(name)
      return fresh
        ? ctx.show(buildScreen(fresh))
        : answer(ctx, (scan) => readPinned(name, scan).then(buildScreen))
    }),
  )
  return composer
}
