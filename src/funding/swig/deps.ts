import type { Swig } from '../../clients/swig/swig.js'
import type { WalletDeps } from '../../wallet/deps.js'
import type { BridgeServices } from '../bridge/deps.js'

export interface SwigDeps extends WalletDeps {
  swig: Swig
}

export function hasSwig<Deps extends BridgeServices>(deps: Deps): deps is Deps & { swig: Swig } {
  return deps.swig !== undefined
}
