/** Puts a test's wallet into every page, as an extension would. With no `info` it only sets `window.ethereum`. */
export async function installWallet(context, wallet, info, flags = {}) {
  const bridge = `wallet${wallet.address}`
  await context.exposeFunction(bridge, (request) =>
    wallet.request(request).then(
      (result) => ({ result }),
      ({ code, message }) => ({ error: { code, message } }),
    ),
  )
  await context.addInitScript(
    ({ bridge, info, flags }) => {
      const provider = {
        ...flags,
        async request(request) {
          const { result, error } = await window[bridge](request)
          if (error) throw error
          return result
        },
      }
      window.ethereum = provider
      if (!info) return
      const detail = Object.freeze({ info: { uuid: crypto.randomUUID(), icon: 'data:,', ...info }, provider })
      const announce = () => window.dispatchEvent(new CustomEvent('eip6963:announceProvider', { detail }))
      window.addEventListener('eip6963:requestProvider', announce)
      announce()
    },
    { bridge, info, flags },
  )
}
