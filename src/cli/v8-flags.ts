import { setFlagsFromString } from 'node:v8'

/**
 * Keeps WebAssembly on V8's quick compiler. Optimising undici's HTTP parser takes several megabytes that are never given
 * back. Call it before undici is loaded.
 */
export function skipWasmOptimizing(): void {
  setFlagsFromString('--no-wasm-tier-up')
  setFlagsFromString('--no-wasm-dynamic-tiering')
}

/** Keeps the heap close to the size of what is live. Call it once the code is loaded, since it would slow the start. */
export function collectGarbageEarly(): void {
  // Where memory is plentiful, V8 lets the heap reach four times what is live before it collects.
  setFlagsFromString('--heap-growing-percent=25')
  // It would also put off its first collection until the heap is over twice what is live.
  setFlagsFromString('--incremental-marking-hard-trigger=35')
  // V8 would take the objects of a burst of taps for long-lived ones, and from then on make them in the old heap.
  setFlagsFromString('--no-allocation-site-pretenuring')
}
