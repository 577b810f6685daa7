/** Real time plus whatever has been skipped. The chain and every stand-in share one. */
export class Clock {
  #skippedMs = 0

  now(): number {
    return Date.now() + this.#skippedMs
  }

  seconds(): number {
    return Math.floor(this.now() / 1000)
  }

  skip(seconds: number): void {
    if (!Number.isFinite(seconds) || seconds < 0) throw new RangeError('Time only moves forward')
    this.#skippedMs += Math.round(seconds * 1000)
  }
}
