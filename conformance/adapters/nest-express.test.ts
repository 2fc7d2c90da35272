import { conformance } from '../suite/index.ts'
import { nestTarget } from '../targets/nest.ts'

conformance(nestTarget('Express'))
