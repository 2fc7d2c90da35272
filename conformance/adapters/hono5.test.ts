import { Hono } from 'hono'
import { conformance } from '../suite/index.ts'
import { honoTarget } from '../targets/hono.ts'

conformance(honoTarget('Hono 5', Hono))
