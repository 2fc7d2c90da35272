import { Hono } from 'hono4'
import { conformance } from '../suite/index.ts'
import { honoTarget } from '../targets/hono.ts'

conformance(honoTarget('Hono 4', Hono))
