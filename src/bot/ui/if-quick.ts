/** How long a screen waits for something that it can do without. */
const PATIENCE_MS = 1_500

/** The result, or undefined if it is slow to come. A failure after that is ignored. */
export function ifQuick<T>(promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), PATIENCE_MS)
    promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
