import type { Feature, Need } from '../bot/features/feature.js'
import type { WordFiles } from '../bot/ui/translator.js'
import type { Notice } from '../domain/notice.js'

/** A feature whose code is loaded only if the bot has what it needs. */
interface Optional<Module> {
  needs: Need
  folder: string
  load(): Promise<Module>
}

const optional = <Module>(needs: Need, folder: string, load: () => Promise<Module>): Optional<Module> => ({
  needs,
  folder,
  load,
})

/** Every feature, in the order of the command menu, which is also the order in which their handlers are tried. */
const entries = await Promise.all([
  import('../bot/features/start/index.js'),
  import('../bot/features/play/index.js'),
  optional('wallets', 'real-money', () => import('../bot/features/real-money/index.js')),
  import('../bot/features/browse/index.js'),
  import('../bot/features/sentences/index.js'),
  import('../bot/features/search/index.js'),
  import('../bot/features/teams/index.js'),
  import('../bot/features/slip/index.js'),
  import('../bot/features/bets/index.js'),
  import('../bot/features/place-bet/index.js'),
  import('../bot/features/play-bet/index.js'),
  optional('wallets', 'claim', () => import('../bot/features/claim/index.js')),
  optional('wallets', 'cashout', () => import('../bot/features/cashout/index.js')),
  optional('swig', 'swig', () => import('../bot/features/swig/index.js')),
  optional('bridge', 'bridge', () => import('../bot/features/bridge/index.js')),
  optional('wallets', 'wallet', () => import('../bot/features/wallet/index.js')),
  optional('wallets', 'withdraw', () => import('../bot/features/withdraw/index.js')),
  optional('wallets', 'convert', () => import('../bot/features/convert/index.js')),
  optional('wallets', 'recover', () => import('../bot/features/recover/index.js')),
  optional('staking', 'staking', () => import('../bot/features/staking/index.js')),
  optional('connecting', 'connect', () => import('../bot/features/connect/index.js')),
  optional('wallets', 'own-wallet', () => import('../bot/features/own-wallet/index.js')),
  optional('wallets', 'signing-page', () => import('../bot/features/signing-page/index.js')),
  import('../bot/features/limits/index.js'),
  optional('wallets', 'security', () => import('../bot/features/security/index.js')),
  import('../bot/features/auto-delete/index.js'),
  optional('public-url', 'agents', () => import('../bot/features/agents/index.js')),
  import('../bot/features/typing/index.js'),
  optional('wallets', 'fresh-wallet', () => import('../bot/features/fresh-wallet/index.js')),
  import('../bot/features/restore/index.js'),
  import('../bot/features/stats/index.js'),
  optional('subscan', 'polkadot', () => import('../bot/features/polkadot/index.js')),
  optional('wallets', 'inspect', () => import('../bot/features/inspect/index.js')),
  import('../bot/features/settings/index.js'),
  import('../bot/features/help/index.js'),
  import('../bot/features/seasons/index.js'),
  import('../bot/features/groups/index.js'),
  import('../bot/features/admin/index.js'),
])

type Loaded<Entry> = Entry extends Optional<infer Module> ? Module : Entry
type RenderedKinds<Module> = Module extends { default: { notices: infer Renderers } }
  ? keyof Renderers
  : never
type Unrendered = Exclude<Notice['kind'], RenderedKinds<Loaded<(typeof entries)[number]>>>
type Entry = { default: Feature } | Optional<{ default: Feature }>

/** This does not compile while there is a kind of notice that no listed feature renders. The error names the kind. */
const ENTRIES: [Unrendered] extends [never] ? readonly Entry[] : { noFeatureRenders: Unrendered } = entries

/** Returns the features that are on, and where every feature's words are. */
export async function loadFeatures(
  has: Record<Need, boolean>,
): Promise<{ features: Feature[]; words: WordFiles }> {
  const features: Feature[] = []
  const words: WordFiles = { on: [], off: [] }
  for (const entry of ENTRIES) {
    if ('load' in entry && !has[entry.needs]) {
      const file = (name: string): URL => new URL(`../bot/features/${entry.folder}/${name}`, import.meta.url)
      words.off.push({ en: file('en.ftl'), es: file('es.ftl') })
      continue
    }
    const feature = 'load' in entry ? { ...(await entry.load()).default, needs: entry.needs } : entry.default
    words.on.push(feature.words)
    features.push(feature)
  }
  return { features, words }
}
