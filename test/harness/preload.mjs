// Node loads this before the built bot, to give that process the test's timings and the sandbox's clock.
import { TIMINGS } from '../../dist/domain/timings.js'

const { timings, skippedMs } = JSON.parse(process.env.TEST_TIME)
Object.assign(TIMINGS, timings)
const realNow = Date.now
Date.now = () => realNow() + skippedMs
