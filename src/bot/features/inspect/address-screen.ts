import { USDT } from '../../../chain/contracts.js'
import { chunk } from '../../../domain/chunk.js'
import {
  buildOutline,
  type Inspected,
  type Inspection,
  type OutlineRow,
  splitDelay,
} from '../../../inspect/inspection.js'
import type { PinnedName } from '../../../inspect/proxies.js'
import type { RoleName, Roles } from '../../../inspect/roles.js'
import { bold, code, type Html, html, join, lines, paragraphs } from '../../ui/html.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { backButton } from '../start/actions.js'
import { walletAction } from '../wallet/actions.js'
import { contractAction } from './actions.js'
import { fitted } from './fitting.js'
import { kindText } from './kind-text.js'

/** The most characters for each part of the screen, so that the whole stays within one message. */
const ROOM = { control: 2_000, roles: 1_000, summary: 640 }
const MAX_RANGES = 3

export function addressScreen(t: Translator, inspection: Inspection, back: Button): Screen {
  const [subject] = inspection.accounts
  const roles = inspection.accounts.flatMap((account) => roleEntries(t, account))
  const rows = buildOutline(inspection).map((row) => rowText(t, row))
  return {
    text: paragraphs(
      fitted(t, rows, ROOM.control),
      subject?.kind === 'token' && t(subject.address === USDT ? 'inspect-is-usdt' : 'inspect-not-usdt'),
      fitted(t, roles, ROOM.roles),
      isPartial(inspection) && t('inspect-partial'),
      subject?.kind !== 'account' && t('inspect-caveat'),
    ),
    keyboard: [[back]],
  }
}

export function controlScreen(t: Translator, contracts: readonly [PinnedName, Inspection][]): Screen {
  const summaries = contracts.map(([name, inspection]) => {
    const rows = buildOutline(inspection).map((row) => rowText(t, row, 'brief'))
    return lines(bold(t(`pinned-${name}`)), fitted(t, rows, ROOM.summary))
  })
  const buttons = contracts.map(([name]) => button(t.plain(`pinned-${name}`), contractAction.data({ name })))
  return {
    text: paragraphs(
      lines(bold(t('button-control')), t('control-intro')),
      ...summaries,
      contracts.some(([, inspection]) => isPartial(inspection)) && t('inspect-partial'),
      t('control-details'),
    ),
    keyboard: [...chunk(buttons, 2), [backButton(t, walletAction.data({}))]],
  }
}

const isPartial = ({ truncated, accounts }: Inspection): boolean =>
  truncated || accounts.some(({ roles }) => roles && (roles.truncated || !roles.coverage.complete))

function rowText(t: Translator, { depth, address, via, account }: OutlineRow, style?: 'brief'): Html {
  const indent = '  '.repeat(Math.max(depth - 1, 0))
  const relation = via && html`${indent}↳ ${via.roles?.join(', ') ?? t(`relation-${via.relation}`)}:`
  const place = join(' ', [relation, code(address)])
  if (typeof account === 'string') return html`${place} ${t(`outline-${account}`)}`
  const { proxy, timelockSeconds, renounced } = account
  const facts = join(' ', [
    timelockSeconds !== undefined && account.kind === 'contract'
      ? t('kind-timelock', splitDelay(timelockSeconds))
      : kindText(t, account),
    proxy && t(`proxy-${proxy.type}`),
    proxy?.implementation && !style && t('inspect-implementation', { address: code(proxy.implementation) }),
    renounced && t('inspect-renounced'),
  ])
  return lines(place, html`${depth > 0 ? `${indent}    ` : ''}${facts}`)
}

function roleEntries(t: Translator, { address, roles }: Inspected): Html[] {
  if (!roles) return []
  const formatName = (role: RoleName | undefined): string => role?.name ?? `${role?.id.slice(0, 10) ?? ''}…`
  return [
    lines(t('roles-title', { address: code(address) }), coverageText(t, roles)),
    ...roles.list.flatMap((role) => [
      t('roles-role', { name: formatName(role), admin: formatName(role.admin), count: role.members.length }),
      ...role.members.map((member) => html`  ${code(member)}`),
    ]),
  ]
}

function coverageText(t: Translator, { coverage, list }: Roles): Html | false {
  if (coverage.complete) return list.length === 0 && t('roles-none')
  if (coverage.ranges.length === 0) return t('roles-unread')
  const ranges = coverage.ranges.slice(-MAX_RANGES).map(({ from, to }) => `${from}–${to}`)
  const earlier = coverage.ranges.length > MAX_RANGES ? '…, ' : ''
  return t('roles-covered', { blocks: earlier + ranges.join(', ') })
}
