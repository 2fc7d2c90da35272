import { text } from 'node:stream/consumers'
import cds from '@sap/cds'
import { expect, test } from 'vitest'
import { gate, LONG } from '../../support/wait.ts'
import { app, batch, doing, go, ids, insert, part, send } from '../app.ts'
import { connectBy, TRANSPORTS } from './remote.ts'

const plain = {}

/** Uses much of CAP through `client`. Returns every answer, and all that handlers and the upstream saw. */
async function exercise(client, ambient) {
  const options = { client, ambient, limit: LONG, 'x-correlation-id': 'same' }
  const log = []
  const note = async ({ done }) => {
    const { status, headers, text } = await done
    const timeless = text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z|[\da-f]{8}-[\da-f-]{27}/g, '')
    log.push({ status, headers: { ...headers, date: '' }, text: timeless, rows: await ids() })
  }
  const watch = (req) => {
    for (const event of ['succeeded', 'failed', 'done']) req.on(event, () => log.push(event))
    log.push(Object.keys(req))
  }
  const rejects = (req) => watch(req) ?? insert(9).then(() => req.reject(409, 'Taken'))
  const draft = 'Orders(ID=9,IsActiveEntity=false)'

  await cds.db.run(cds.ql.DELETE.from('Shop.Rows'))
  for (const [method, path, value] of [
    ['GET', '$metadata'],
    ['POST', 'Rows', { ID: 1 }],
    ['POST', 'Rows', { ID: 'wrong' }],
    ['PUT', 'Rows(2)', { report_ID: 5 }],
    ['GET', 'Rows?$count=true&$expand=report'],
    ['GET', 'Nothing'],
    ['PUT', '/rest/shop/Rows/3', {}],
    ['DELETE', '/rest/shop/Rows/1'],
    ['POST', 'long', { how: doing((req) => watch(req) ?? (req.warn('Careful') && 'done')) }],
    ['POST', 'go', { how: doing(rejects) }],
    ['POST', 'go', { how: doing(() => cds.services.Shop.emit('Done', { how: doing(watch) })) }],
    ['POST', 'Orders', { ID: 9 }],
    ['POST', `${draft}/Shop.draftActivate`, {}],
    ['DELETE', draft.replace('false', 'true')],
  ]) {
    await note(send(method, path, value, options))
  }

  const set = { atomicityGroup: 'set' }
  const parts = [part('long', () => insert(4)), part('go', () => insert(5), set), part('go', rejects, set)]
  await note(batch([...parts, { method: 'GET', url: 'Rows/$count' }], options))

  for (const start of [
    (how) => cds.queued(cds.services.Shop).send('job', { how }),
    (how) => cds.spawn({ locale: 'de' }, () => cds.services.Shop.send('job', { how })),
  ]) {
    const ran = gate()
    await note(go(() => start(doing((task) => ran.open([task.user.id, task.locale, task.id]))), options))
    log.push(await ran)
  }

  app.onUpstream = async (req, res) => {
    log.push([req.method, req.url, req.rawHeaders, await text(req)])
    res.writeHead(req.url === '/missing' ? 404 : 200, { 'content-type': req.headers.accept.split(',')[0] }).end('[1]')
  }
  for (const transport of TRANSPORTS) {
    const service = await connectBy(transport)
    const calls = async () => {
      log.push(await service.post('/things', { a: 1 }))
      log.push(await text(await service.send('GET', '/file', undefined, { accept: 'application/octet-stream' })))
      log.push(await service.get('/missing').catch((error) => [error.message, Object.keys(error.reason)]))
    }
    await note(go(calls, options))
  }
  return log
}

export async function recordPlainApp() {
  plain.log = await exercise(app.plain, false)
}

export function differential() {
  test.each([false, true])('the app does what it does without Curfew, with ambient %s', async (ambient) => {
    expect(plain.log.flatMap((entry) => entry.status ?? []).join(' ')).toBe(
      '200 201 400 201 200 404 201 204 200 409 204 201 201 204 200 204 204 204 204',
    )
    expect(await exercise(app.client, ambient)).toEqual(plain.log)
  })
}
