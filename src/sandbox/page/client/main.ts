import { connectBar } from './bar.js'
import { byId } from './dom.js'
import { Phone } from './phone.js'
import type { PageView } from './view.js'

let phone: Phone | undefined
const events = new EventSource('/chat/events')

events.addEventListener('message', ({ data }: MessageEvent<string>) => {
  const view: PageView = JSON.parse(data)
  phone ??= new Phone(view)
  phone.show(view)
})
events.addEventListener('error', () => {
  byId('subtitle', HTMLElement).textContent = 'connecting…'
})
connectBar(() => phone?.player.id)
