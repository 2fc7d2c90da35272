import 'reflect-metadata'
import { TimeoutError } from '@curfew/core'
import { Timeout } from '@curfew/nest'
import { currentDeadline } from '@curfew/node'
import { Controller, Get, Injectable, Logger, SetMetadata } from '@nestjs/common'
import { defer, firstValueFrom, Observable } from 'rxjs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { recordEvents } from '../support/record.ts'
import { aborted, LONG, never, SHORT, sleep, until } from '../support/wait.ts'

const limitOf = (deadline) => deadline && Math.round((deadline.remaining() + deadline.elapsed()) / 1000) * 1000

test('a provider’s method runs under an ambient deadline, and rejects when that passes', async () => {
  const [onLate, seen] = [vi.fn(), []]
  @Injectable()
  @Timeout({ onLate })
  class Reports {
    name = 'reports'
    @Timeout(SHORT) async send(job) {
      seen.push(this.name, await aborted(currentDeadline()))
      throw new Error(`${job} failed late`)
    }
    @Timeout(SHORT) plain() {
      return never()
    }
  }
  const error = await new Reports().send('job').catch((reason) => reason)
  expect([error instanceof TimeoutError, seen]).toEqual([true, ['reports', error]])
  await until(() =>
    expect(onLate.mock.calls).toEqual([[{ kind: 'error', error: new Error('job failed late') }, 'job']]),
  )
  await expect(new Reports().plain()).rejects.toThrow(TimeoutError)
})

test('a method keeps the kind of its result, and an Observable is limited for each subscription', async () => {
  const unsubscribed = vi.fn()
  class Tasks {
    @Timeout({ timeout: (minutes) => minutes * LONG }) now(_minutes) {
      return { limit: limitOf(currentDeadline()), deadline: currentDeadline() }
    }
    @Timeout(LONG) later() {
      return defer(async () => limitOf(currentDeadline()))
    }
    @Timeout(LONG) async *rows() {
      yield 1
    }
    @Timeout(SHORT) endless() {
      return new Observable(() => unsubscribed)
    }
  }
  const { limit, deadline } = new Tasks().now(2)
  expect([limit, deadline.remaining(), await firstValueFrom(new Tasks().later())]).toEqual([2 * LONG, Infinity, LONG])
  expect(await Array.fromAsync(new Tasks().rows())).toEqual([1])
  await expect(firstValueFrom(new Tasks().endless())).rejects.toThrow(TimeoutError)
  expect(unsubscribed).toHaveBeenCalledOnce()
})

test('other decorators keep their metadata, above or below, and when they are applied by hand', async () => {
  class Tasks {
    @SetMetadata('above', 1) @Timeout(LONG) @SetMetadata('below', 2) run(_job) {}
    async byHand() {
      return limitOf(currentDeadline())
    }
  }
  const { run } = Tasks.prototype
  expect([Reflect.getMetadata('above', run), Reflect.getOwnMetadata('below', run), run.name, run.length]).toEqual([
    1,
    2,
    'run',
    1,
  ])
  Timeout(LONG)(Tasks.prototype, 'byHand', Object.getOwnPropertyDescriptor(Tasks.prototype, 'byHand'))
  expect(await new Tasks().byHand()).toBe(LONG)
})

test('a route that is called as a method, as a unit test does, has no limit', async () => {
  @Controller()
  class Routes {
    @Get() @Timeout(1) async below() {
      return sleep(SHORT).then(currentDeadline)
    }
    @Timeout(1) @Get() async above() {
      return sleep(SHORT).then(currentDeadline)
    }
  }
  expect([await new Routes().below(), await new Routes().above()]).toEqual([undefined, undefined])
})

test('a method publishes events under its name, and can be diagnosed in a dry run', async () => {
  const [events, warn] = [recordEvents(), vi.spyOn(Logger.prototype, 'warn').mockImplementation(() => {})]
  onTestFinished(() => warn.mockRestore())
  class Invoices {
    @Timeout({ timeout: 10, enforce: false, diagnose: true }) send() {
      return currentDeadline().track('mail', sleep(SHORT, 'sent'))
    }
    @Timeout(LONG) list() {
      return defer(async () => [])
    }
  }
  expect([await new Invoices().send(), await firstValueFrom(new Invoices().list())]).toEqual(['sent', []])
  await sleep(0)
  expect(events).toMatchObject([
    { name: 'timeout', kind: 'job', route: 'Invoices.send', enforced: false },
    { name: 'finish', route: 'Invoices.send' },
    { name: 'finish', route: 'Invoices.list' },
  ])
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/^Job Invoices.send would have timed out .*custom \(mail\)/)],
  ])
})
