import { describe, expect, test } from 'vitest'
import { closed, gate, LONG, never, sleep } from '../../support/wait.ts'
import { app, batch, go, ids, insert, part, statuses } from '../app.ts'
import { connectBy, nextCall } from './remote.ts'

/** Each runs `handler`, and gives the status and the value of its answer. */
const places = {
  'a request': (handler, options) => go(handler, options).done.then((res) => [res.status, res.json.value]),
  async 'a part of a batch'(handler, options) {
    const { json } = await batch([part('go', () => {}), part('go', handler)], options).done
    return [json.responses[1].status, json.responses[1].body.value]
  },
}

export function cancel() {
  describe.each(Object.entries(places))('in %s', (_where, run) => {
    test('aborts the signal, and the handler still writes, calls and responds', async () => {
      const [remote, called] = [await connectBy('fetch'), nextCall()]
      const fallsBack = async (req) => {
        await insert(1)
        const [first, res] = [remote.get('/'), await called]
        req.deadline.cancel()
        await sleep(20)
        res.end('a')
        nextCall((next) => next.end('b'))
        await insert(2)
        return [req.deadline.signal.aborted, await first, await remote.get('/')].join()
      }
      expect([await run(fallsBack, { limit: LONG }), await ids()]).toEqual([
        [200, 'true,a,b'],
        [1, 2],
      ])
    })

    test('leaves the limit in force', async () => {
      const [remote, called, failed] = [await connectBy('fetch'), nextCall(), gate()]
      const hangs = async (req) => {
        req.deadline.cancel()
        await insert(1)
        await remote.get('/').catch(failed.open)
        await never()
      }
      expect([await run(hangs), await ids()]).toEqual([[503, undefined], []])
      expect((await failed).code).toBe('ETIMEDOUT')
      await closed(await called)
    })
  })

  test("in middleware aborts the signal of every part, and keeps the batch's limit", async () => {
    app.onRequest = (req) => req.deadline.cancel()
    const res = await batch([part('go', (req) => String(req.deadline.aborted)), part('go', never)]).done
    expect([statuses(res), res.json.responses[0].body.value]).toEqual([[200, 503], 'true'])
  })
}
