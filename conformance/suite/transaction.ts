import { TimeoutError } from '@curfew/core'
import { describe, expect, test } from 'vitest'
import { ledger, waysToAnswer } from '../support/ledger.ts'
import { serve } from '../support/target.ts'
import { aborted, gate, LONG, never, sleep, until } from '../support/wait.ts'

const expire = (deadline) => deadline.reset(1) ?? aborted(deadline)

const handlers = {
  '/hangs': ({ deadline }) => expire(deadline).then(never),
  '/succeeds-late': ({ deadline }) => expire(deadline).then(() => sleep(10, {})),
  '/obeys': ({ deadline }) => expire(deadline).then(() => deadline.throwIfAborted()),
  '/in-time': () => ({}),
}

export const transactionSuite = (target) => {
  const getsErrors = !['node', 'express'].includes(target.framework)

  describe.each(waysToAnswer(target, LONG))('a transaction wrapper, with the answer by %s', (_way, way) => {
    test.each(target.framework === 'koa' ? [false, true] : [false])(
      'sees one end, and commits only what succeeded in time (above Curfew: %s)',
      async (above) => {
        const transaction = { ...ledger(), above }
        const app = await serve(target, { ...way, transaction, routes: handlers })
        const answers = await Promise.all(Object.keys(handlers).map((path) => app.get(path)))
        expect(answers.map(({ status }) => status)).toEqual([503, 503, 503, 200])
        await sleep(30)
        const undone = ['begin', 'rollback']
        await until(() =>
          expect(transaction.steps).toEqual({
            '/hangs': undone,
            '/succeeds-late': undone,
            '/obeys': undone,
            '/in-time': ['begin', 'commit'],
          }),
        )
        expect(transaction.errors.map((error) => error instanceof TimeoutError)).toEqual(
          getsErrors ? [true, true, true] : [],
        )
        expect(app.errors).toEqual([])
      },
    )

    test('rolls back what it begins only after the answer', async () => {
      const [answered, request] = [gate(), gate()]
      const transaction = ledger({ begin: () => request.then(({ req }) => expire(req.deadline)).then(() => answered) })
      let started = false
      const early = (req) => request.open({ req })
      const app = await serve(target, { ...way, early, transaction, routes: { '/': () => (started = true) } })
      expect((await app.get('/')).status).toBe(503)
      answered.open()
      await until(() => expect(transaction.steps['/']).toEqual(['begin', 'rollback']))
      await sleep(10)
      expect([transaction.steps['/'], started]).toEqual([['begin', 'rollback'], false])
    })

    test('does not hold the answer back with a rollback that is stuck', async () => {
      const transaction = ledger({ rollback: never })
      const app = await serve(target, { ...way, transaction, routes: handlers })
      const res = await app.get('/hangs')
      expect([res.status, res.json.mine]).toEqual([503, way.options === LONG ? true : undefined])
      await until(() => expect(transaction.steps['/hangs']).toEqual(['begin', 'rollback']))
    })
  })
}
