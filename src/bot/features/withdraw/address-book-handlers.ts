import { Composer } from 'grammy'
import type { Address } from 'viem'
import { resembles } from '../../../domain/address.js'
import { type Book, type BookEntry, MAX_BOOK_ENTRIES } from '../../../domain/address-book.js'
import type { SecurityChange } from '../../../domain/challenge.js'
import { cleanText, clip } from '../../../domain/text.js'
import type { WalletHolder } from '../../../players/players.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { ask, onAnswer } from '../../telegram/dialog.js'
import { bold, code, type Html, lines, moment, paragraphs } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import { button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { askForSecret } from '../security/ask-for-secret.js'
import { backButton, cancelButton } from '../start/actions.js'
import {
  addAddressAction,
  bookAction,
  lockAction,
  removeAddressAction,
  saveAddressAction,
  withdrawAction,
} from './actions.js'
import { resolveDestination } from './destination.js'

const MAX_LABEL = 24

export const entryLabel = ({ label, address }: BookEntry): string =>
  `${label} · ${address.slice(0, 8)}…${address.slice(-6)}`

export function addressBookHandlers(deps: BotDeps): Composer<WalletContext> {
  const { db, signer, now } = deps
  const askAddress = (ctx: WalletContext, problem?: Html): Promise<void> =>
    ask(ctx, 'book', {
      text: paragraphs(problem, ctx.t('book-prompt')),
      keyboard: [[cancelButton(ctx.t, bookAction.data({}))]],
    })

  /** The longest word is the address, and the rest is its name. */
  async function save(ctx: WalletContext, text: string): Promise<unknown> {
    const words = cleanText(text).split(' ')
    const longest =
      words.find((word) => /\.eth$/i.test(word)) ?? words.reduce((a, b) => (b.length > a.length ? b : a))
    const found = await resolveDestination(deps, ctx, longest)
    if ('problem' in found) return askAddress(ctx, found.problem)
    const { entries } = await signer.readBook(db, ctx.player.id)
    const label =
      words.filter((word) => word !== longest).join(' ') ||
      found.name ||
      ctx.t.plain('book-default-label', { number: entries.length + 1 })
    return changeBook(deps, ctx, {
      kind: 'save-address',
      address: found.address,
      label: clip(label, MAX_LABEL),
    })
  }

  return new Composer<WalletContext>(
    onTap(bookAction, async (ctx) =>
      ctx.show(bookScreen(ctx.t, await signer.readBook(db, ctx.player.id), now())),
    ),
    onTap(addAddressAction, (ctx) => askAddress(ctx)),
    onAnswer('book', save),
    onTap(saveAddressAction, (ctx, { address }) => save(ctx, address)),
    onTap(removeAddressAction, (ctx, { address }) =>
      changeBook(deps, ctx, { kind: 'remove-address', address }),
    ),
    onTap(lockAction, (ctx, { wanted }) =>
      changeBook(deps, ctx, { kind: wanted === 'on' ? 'lock' : 'unlock' }),
    ),
  )
}

/** Makes the change and shows the book, or asks for the code that the change needs. */
export async function changeBook(
  deps: BotDeps,
  ctx: WalletContext,
  change: SecurityChange,
): Promise<unknown> {
  const { db, signer, now } = deps
  const { t, player } = ctx
  const outcome = await signer.changeSecurity(player.id, change)
  if (outcome === 'needs-code') return askForSecret(deps, ctx, change)
  const book = await signer.readBook(db, player.id)
  if (outcome === 'book-full')
    return ctx.show(bookScreen(t, book, now(), t('book-full', { max: MAX_BOOK_ENTRIES })))
  const twin =
    change.kind === 'save-address'
      ? book.entries.find(({ address }) => resembles(change.address, address))
      : undefined
  return ctx.show(
    bookScreen(t, book, now(), twin && t('withdrawal-lookalike', { known: code(twin.address) })),
  )
}

function bookScreen(t: Translator, { entries, locked, unlocksAt }: Book, now: number, note?: Html): Screen {
  const entry = ({ label, address, usableAt }: BookEntry): Html =>
    lines(
      bold(label),
      code(address),
      locked && usableAt.getTime() > now && t('book-usable-from', { time: moment(usableAt) }),
    )
  const lock =
    locked && !unlocksAt
      ? button(t.plain('button-unlock'), lockAction.data({ wanted: 'off' }))
      : button(t.plain(locked ? 'button-keep-lock' : 'button-lock'), lockAction.data({ wanted: 'on' }))
  return {
    text: paragraphs(
      note,
      t('book-title'),
      entries.length > 0 ? lines(...entries.map(entry)) : t('book-empty'),
      unlocksAt
        ? t('book-unlocking', { time: moment(unlocksAt) })
        : t(locked ? 'book-locked' : 'book-unlocked'),
    ),
    keyboard: [
      ...entries.map((saved) => [button(`✕ ${entryLabel(saved)}`, removeAddressAction.data(saved))]),
      [lock],
      [
        backButton(t, withdrawAction.data({})),
        button(t.plain('button-add-address'), addAddressAction.data({})),
      ],
    ],
  }
}

/**
 * The notices about the address book and its lock cannot be muted: they are how a player learns that somebody else is
 * in their account.
 */
export async function renderAddressWaiting(
  { db, signer }: BotDeps,
  t: Translator,
  player: WalletHolder,
  address: Address,
): Promise<RenderedNotice | undefined> {
  const entry = (await signer.readBook(db, player.id)).entries.find((saved) => saved.address === address)
  if (!entry) return undefined
  const text = t('address-waiting', { address: code(address), time: moment(entry.usableAt) })
  return {
    screen: {
      text,
      keyboard: [[button(t.plain('button-cancel'), removeAddressAction.data({ address }), 'danger')]],
    },
  }
}

export async function renderUnlockWaiting(
  { db, signer }: BotDeps,
  t: Translator,
  player: WalletHolder,
): Promise<RenderedNotice | undefined> {
  const { unlocksAt } = await signer.readBook(db, player.id)
  const cancel = button(t.plain('button-cancel'), lockAction.data({ wanted: 'on' }), 'danger')
  return (
    unlocksAt && { screen: { text: t('unlock-waiting', { time: moment(unlocksAt) }), keyboard: [[cancel]] } }
  )
}
