import { createAdvisor } from '@curfew/node'
import { expect, onTestFinished, test } from 'vitest'
import { recordEvents, recordLines } from '../../support/record.ts'
import { gate, LONG, never, until } from '../../support/wait.ts'
import { app, batch, go, part, send, statuses, withOptions } from '../app.ts'

const SHOP = '/odata/v4/shop'

/** The limit that a GET of `path` begins with. */
async function limitOf(path) {
  const seen = gate()
  app.onRequest = ({ deadline }) => seen.open(Math.round((deadline.remaining() + deadline.elapsed()) / 1000))
  await send('GET', path).done
  return seen
}

export function routes() {
  test.each([
    ['Rows?$filter=ID eq 7', '/Rows'],
    ['Rows(7)', '/Rows(:key)'],
    ['Rows%287%29', '/Rows(:key)'],
    ['Rows/7', '/Rows(:key)'],
    ["Rows('a/how')", '/Rows(:key)'],
    ['Rows/$count', '/Rows/$count'],
    ['Rows(7)/how/$value', '/Rows(:key)/how'],
    ['Rows(7)/secret', '/Rows(:key)'],
    ['Reports(7)/rows', '/Reports(:key)/rows'],
    ['Reports(7)/rows(8)', '/Rows(:key)'],
    ['Rows(7)/report/rows(8)/report/rows', '/Reports(:key)/rows'],
    ['Reports(7)/Shop.render', '/Reports(:key)/render'],
    ['Orders(ID=7,IsActiveEntity=false)/Shop.draftActivate', '/Orders(:key)/draftActivate'],
    ['endless()', '/endless'],
    ['$metadata', '/$metadata'],
    [SHOP, ''],
    ['/ODATA/v4/shop/Rows', '/Rows'],
    ['secret', undefined],
    ['constructor', undefined],
  ])('%s has the route %s', async (path, route) => {
    const events = recordEvents(['finish'])
    await send('GET', path.replaceAll(' ', '%20'), undefined, { limit: LONG }).done
    await until(() => expect(events.map((each) => each.route)).toEqual([route === undefined ? route : SHOP + route]))
  })

  test.each([
    ['GET', '/rest/shop/Rows/7', '/rest/shop/Rows(:key)'],
    ['POST', '/rest/shop/Reports/7/share', '/rest/shop/Reports(:key)/share'],
    ['POST', '/hcql/shop/go', '/hcql/shop/go'],
  ])('%s %s has the route %s', async (method, path, route) => {
    const events = recordEvents(['finish'])
    await send(method, path, method === 'POST' ? {} : undefined, { limit: LONG }).done
    await until(() => expect(events).toMatchObject([{ route }]))
  })

  test('the advisor’s table gives each route its limit', async () => {
    const advisor = createAdvisor({ minSamples: 1 })
    onTestFinished(advisor.close)
    for (const path of ['Rows(1)', 'Rows']) await send('GET', path, undefined, { limit: LONG }).done
    await until(() => expect(Object.keys(advisor.limits())).toEqual([`GET ${SHOP}/Rows`, `GET ${SHOP}/Rows(:key)`]))
    withOptions({ timeout: '20s', routes: advisor.limits({ atLeast: '90s' }) })
    const limits = [await limitOf('Rows'), await limitOf('Rows(2)'), await limitOf('Rows/$count')]
    expect(limits).toEqual([90, 90, 20])
  })

  test('a key that spells out a path comes before the route, and a pattern after it', async () => {
    const routes = { [`GET ${SHOP}/Rows/404`]: '30s', [`GET ${SHOP}/*`]: '40s', [`GET ${SHOP}/Rows(:id)`]: '50s' }
    withOptions({ routes })
    expect([await limitOf('Rows/404'), await limitOf('Rows'), await limitOf('Rows/1')]).toEqual([30, 40, 50])
  })

  test('a diagnosis names the action', async () => {
    const lines = recordLines()
    withOptions({ timeout: LONG, diagnose: true })
    await go((req) => req.deadline.reset(1) ?? never()).done
    expect(lines).toEqual([expect.stringContaining(`POST ${SHOP}/go timed out after 1 ms`)])
  })

  test('a batch that times out after its first part publishes one timeout, which names the part', async () => {
    const [events, lines] = [recordEvents(['timeout', 'finish']), recordLines()]
    withOptions({ timeout: LONG, diagnose: true })
    const parts = [part('job', () => {}), part('go', (req) => req.deadline.reset(20) ?? never()), part('job', never)]
    expect(statuses(await batch(parts).done)).toEqual([204, 503, 503])
    await send('GET', 'Rows').done
    await until(() => expect(events.map(({ name }) => name)).toEqual(['timeout', 'finish']))
    expect(events[0]).toMatchObject({ route: `${SHOP}/$batch`, limit: 20, phase: 'timeout', enforced: true })
    expect([events[0].diagnosis.waitingOn[0].target, events[1].route]).toEqual(['go', `${SHOP}/Rows`])
    expect(lines[0]).toContain(`POST ${SHOP}/$batch timed out after 20 ms: waiting on custom (go)`)
  })
}
