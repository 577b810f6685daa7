/** What the secret that a player types next is for. */
export type Challenge =
  | { kind: 'enable-codes' | 'disable-codes' | 'export-file' | 'export-key' | 'erase' | 'passphrase' }
  | { kind: 'withdraw'; cardId: string; messageId: number | undefined }
