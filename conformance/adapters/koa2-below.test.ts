import Koa from 'koa2'
import { conformance } from '../suite/index.ts'
import { koaTarget } from '../targets/koa.ts'

conformance(koaTarget('Koa 2, below other middleware', Koa, true))
