import { conformance } from '../suite/index.ts'
import { node } from '../targets/node.ts'

conformance(node(true))
