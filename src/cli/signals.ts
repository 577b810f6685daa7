/**
 * Resolves on the first Ctrl-C, SIGTERM or SIGHUP. Later ones are ignored: npm passes on the one that the terminal also sent.
 */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve())
  })
}
