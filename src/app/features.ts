import type { Feature } from '../bot/features/feature.js'
import type { Notice } from '../domain/notice.js'

/** Every feature, in the order of the command menu, which is also the order in which their handlers are tried. */
const modules = await Promise.all([
  import('../bot/features/start/index.js'),
  import('../bot/features/play/index.js'),
  import('../bot/features/real-money/index.js'),
  import('../bot/features/browse/index.js'),
  import('../bot/features/sentences/index.js'),
  import('../bot/features/search/index.js'),
  import('../bot/features/teams/index.js'),
  import('../bot/features/slip/index.js'),
  import('../bot/features/bets/index.js'),
  import('../bot/features/place-bet/index.js'),
  import('../bot/features/play-bet/index.js'),
  import('../bot/features/claim/index.js'),
  import('../bot/features/cashout/index.js'),
  import('../bot/features/swig/index.js'),
  import('../bot/features/bridge/index.js'),
  import('../bot/features/wallet/index.js'),
  import('../bot/features/withdraw/index.js'),
  import('../bot/features/convert/index.js'),
  import('../bot/features/recover/index.js'),
  import('../bot/features/staking/index.js'),
  import('../bot/features/connect/index.js'),
  import('../bot/features/own-wallet/index.js'),
  import('../bot/features/signing-page/index.js'),
  import('../bot/features/limits/index.js'),
  import('../bot/features/security/index.js'),
  import('../bot/features/auto-delete/index.js'),
  import('../bot/features/agents/index.js'),
  import('../bot/features/typing/index.js'),
  import('../bot/features/fresh-wallet/index.js'),
  import('../bot/features/restore/index.js'),
  import('../bot/features/stats/index.js'),
  import('../bot/features/polkadot/index.js'),
  import('../bot/features/inspect/index.js'),
  import('../bot/features/settings/index.js'),
  import('../bot/features/help/index.js'),
  import('../bot/features/seasons/index.js'),
  import('../bot/features/groups/index.js'),
  import('../bot/features/admin/index.js'),
])

type RenderedKinds<Module> = Module extends { default: { notices: infer Renderers } }
  ? keyof Renderers
  : never
type Unrendered = Exclude<Notice['kind'], RenderedKinds<(typeof modules)[number]>>

/** This does not compile while there is a kind of notice that no listed feature renders. The error names the kind. */
export const FEATURES: [Unrendered] extends [never] ? readonly Feature[] : { noFeatureRenders: Unrendered } =
  modules.map((module) => module.default)
