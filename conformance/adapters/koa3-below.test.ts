import Koa from 'koa'
import { conformance } from '../suite/index.ts'
import { koaTarget } from '../targets/koa.ts'

conformance(koaTarget('Koa 3, below other middleware', Koa, true))
