import { conformance } from '../suite/index.ts'
import { fastifyTarget } from '../targets/fastify.ts'

conformance(fastifyTarget(false))
