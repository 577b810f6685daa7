/** Something that only the operator can put right. The message says what and how, and is all that they are shown. */
export class SetupError extends Error {
  override name = 'SetupError'
}
