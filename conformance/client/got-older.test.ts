import { withTimeouts } from '@curfew/client/got'
import got11 from 'got11'
import * as got12 from 'got12'
import * as got14 from 'got14'
import * as got15 from 'got15'
import got150 from 'got15.0'
import { expect, test } from 'vitest'
import { cancelableCalls, gotDifferential } from './got-differential.ts'
import { gotConformance, gotLimits } from './got-suite.ts'

const ownSignal = 'got itself listens to the caller’s signal, until the stream is destroyed'

gotLimits('got 12', got12)
gotDifferential('got 12', got12.default, cancelableCalls)

gotConformance('got 14', got14, { collects: false, lacks: { ownSignal } })
gotLimits('got 14', got14)
gotDifferential('got 14', got14.default, cancelableCalls)

gotConformance('got 15', got15, { collects: false })
gotLimits('got 15', got15)
gotDifferential('got 15', got15.default)

test.each(Object.entries({ 11: got11, '15.0': got150 }))('got %s is refused', (_version, got) => {
  for (const client of [got, got.extend({})]) {
    expect(() => withTimeouts(client)).toThrow('not supported. Use got 12, 13 or 14, or 15.1 or later.')
  }
})
