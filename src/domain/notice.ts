/**
 * The fields of each kind of notice, by its name. The module that sends a kind adds it here with `declare module`,
 * and some feature must then render it, or the app does not compile. Notices are stored and outlive a release, so
 * add kinds and optional fields but never change one.
 */
// biome-ignore lint/suspicious/noEmptyInterface: other modules fill it in
export interface NoticeKinds {}

/** Something that a chat must be told, as data. */
export type Notice<Kind extends keyof NoticeKinds = keyof NoticeKinds> = {
  [Each in Kind]: { kind: Each } & NoticeKinds[Each]
}[Kind]
