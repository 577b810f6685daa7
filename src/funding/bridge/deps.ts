/** The outside services behind deposits from other networks. Each is set only if the operator has set it up. */
export interface BridgeServices {
  oneClick: object | undefined
  swig: object | undefined
}
