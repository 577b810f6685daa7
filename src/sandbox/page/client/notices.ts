import { byId, element } from './dom.js'
import type { Notice } from './view.js'

const TOAST_MS = 3500

function notify({ text, showAlert }: Notice): void {
  if (!text) return
  if (showAlert) {
    byId('alert-text', HTMLElement).textContent = text
    byId('alert', HTMLDialogElement).showModal()
    return
  }
  const toast = element('div', 'toast', text)
  byId('toasts', HTMLElement).replaceChildren(toast)
  setTimeout(() => toast.remove(), TOAST_MS)
}

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    notify({ text: 'Copied to clipboard' })
  } catch {
    notify({ text: `The browser would not copy this:\n${text}`, showAlert: true })
  }
}

/** A GET without a body, a POST with one. The reply's notice, or the failure, is shown to the user. */
export async function request<Reply>(route: string, body?: object): Promise<Reply | undefined> {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
  try {
    const response = await fetch(`/chat/${route}`, body ? post : {})
    const reply: Reply & Notice = await response.json()
    notify(reply)
    return response.ok ? reply : undefined
  } catch {
    notify({ text: 'The sandbox is not answering. Is it still running?' })
    return undefined
  }
}
