import { beforeAll } from 'vitest'
import { conformance } from '../suite/index.ts'
import { capTarget, loadCap } from '../targets/cap.ts'

beforeAll(loadCap, 60_000)

conformance(capTarget)
