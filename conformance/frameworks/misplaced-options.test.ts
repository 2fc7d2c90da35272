import 'reflect-metadata'
import { Deadline } from '@curfew/core'
import { timeout as express } from '@curfew/express'
import { timeout as koa } from '@curfew/koa'
import { Timeout, TimeoutModule } from '@curfew/nest'
import { withTimeout } from '@curfew/node'
import { expect, test } from 'vitest'

const takers = { express, koa, Timeout, forRoot: TimeoutModule.forRoot, withTimeout: withTimeout.bind(null, () => {}) }

test.each(Object.keys(takers))('%s refuses options that follow a limit', (name) => {
  expect(() => takers[name]('5s', { status: 504 })).toThrow(/invalid argument after the limit: {"status":504}/)
  expect(['1s', '2s'].map(takers[name])).toHaveLength(2)
})

test('a Deadline refuses an unknown option', () => {
  expect(() => new Deadline('1s', { singal: AbortSignal.abort() })).toThrow(/unknown key "singal"/)
})
