import { describe, expect, test, vi } from 'vitest'
import { afterBeats, FAST, GZIP } from '../support/beating.ts'
import { recordWarnings } from '../support/record.ts'
import { serve } from '../support/target.ts'
import { gate, sleep } from '../support/wait.ts'

export const heartbeatLossSuite = (target) =>
  describe('what a beat overtakes', () => {
    async function lost(handler, spec = {}) {
      const onLate = vi.fn()
      const { res } = await afterBeats(target, handler, { ...spec, options: { onLate } })
      return { res, names: onLate.mock.calls.flatMap(([{ names }]) => names ?? []) }
    }

    test.each(['PUT', 'POST', 'DELETE'])('is never the conditions of a %s', async (method) => {
      const headers = { 'if-none-match': '*', 'if-match': '"a"', 'if-modified-since': 'x', range: 'items=0-9' }
      const beaten = gate()
      const handler = ({ req }) => beaten.then(() => req.headers)
      const app = await serve(target, { options: { heartbeat: FAST }, routes: { '/': handler } })
      const call = app.start('/', { method, headers })
      await call.head.then(beaten.open)
      expect((await call.done).json).toMatchObject(headers)
    })

    test('is the conditions of a GET only until the handler’s head, and never in rawHeaders', async () => {
      const conditions = { 'if-none-match': '"a"', 'if-modified-since': 'x', range: 'bytes=0-9', 'if-range': '"a"' }
      const finished = gate()
      const handler = ({ req, res }) => {
        res.once('finish', () => finished.open({ ...req.headers }))
        return req.rawHeaders
      }
      const { res } = await afterBeats(target, handler, { headers: { ...GZIP, ...conditions } })
      expect(res.json).toEqual(expect.arrayContaining(Object.entries(conditions).flat()))
      expect(await finished).toMatchObject(conditions)
    })

    test('is no header that an error page has cleared', async () => {
      const onLate = vi.fn()
      const early = (_req, res) => void res.setHeader('x-frame-options', 'DENY')
      const handler = ({ res, status }) => res.removeHeader('x-frame-options') ?? (status(404) && {})
      await afterBeats(target, handler, { early, options: { onLate } })
      expect(onLate.mock.calls).toEqual([])
    })

    test('is warned of once for a route, with the fix, where there is no onLate', async () => {
      const warnings = recordWarnings()
      const beaten = new Map()
      const handler = async ({ req, set }) => {
        await beaten.get(req.url)
        if (req.url !== '/whole') set('content-disposition', 'attachment')
        return {}
      }
      const app = await serve(target, {
        options: { heartbeat: FAST },
        routes: { '/file': handler, '/other': handler, '/whole': handler },
      })
      for (const path of ['/whole', '/file', '/file', '/other']) {
        const call = app.start(path, { headers: GZIP })
        beaten.set(path, call.head)
        await call.done
      }
      await sleep(5)
      // Plain Node has no routes to tell apart.
      expect(warnings.map(({ code }) => code)).toEqual(
        Array(target.framework === 'node' ? 1 : 2).fill('CURFEW_HEADERS_LOST'),
      )
      expect(warnings[0].message).toMatch(/GET.*content-disposition.*before the first heartbeat/s)
    })

    test('is not warned of where onLate has been told', async () => {
      const warnings = recordWarnings()
      const { names } = await lost(({ set }) => [void set('x-total', '3')])
      expect([names, warnings]).toEqual([['x-total'], []])
    })

    test('includes a redirect, whose target the error body carries', async () => {
      const { res, names } = await lost(({ res }) => res.writeHead(302, { location: '/to?"a"' }).end(), { raw: true })
      expect([names, res.json.error]).toEqual([
        [':status', 'location'],
        { status: 302, code: 'FOUND', message: 'Found', location: '/to?"a"' },
      ])
    })

    test('includes the headers of a failure, but not those of a framework’s error page', async () => {
      const refuse = ({ res }) => res.writeHead(401, { 'www-authenticate': 'Basic', 'content-type': 'text/html' }).end()
      expect((await lost(refuse, { raw: true })).names).toEqual(['www-authenticate'])
      expect((await lost(() => Promise.reject(new Error('failed')))).names).toEqual([])
    })

    test.each([
      ['application/json; charset=UTF-8', []],
      ['application/json; charset=iso-8859-1', ['content-type']],
    ])('includes a type’s parameters: %s', async (type, names) => {
      const handler = ({ res }) => res.writeHead(200, { 'content-type': type, date: 'today' }).end('{}')
      expect((await lost(handler, { raw: true })).names).toEqual(names)
    })

    test('includes a header that the handler takes back', async () => {
      const early = (_req, res) => res.setHeader('x-draft', '1')
      const handler = ({ res }) => res.removeHeader('x-draft') ?? res.end('{}')
      expect((await lost(handler, { raw: true, early })).names).toEqual(['x-draft'])
    })

    test.each(['before', 'after'])('includes the cookie of a session %s Curfew', async (neighbours) => {
      const login = await lost(({ session }) => Object.assign(session, { user: 'a' }) && {}, { neighbours })
      expect([login.res.headers['set-cookie'], login.names]).toEqual([undefined, ['set-cookie']])
      expect((await lost(() => ({}), { neighbours })).names).toEqual([])
    })

    test.each(['none', 'identity', 'UTF-8'])('Content-Encoding: %s is no coding', async (coding) => {
      const handler = ({ res }) => res.writeHead(200, { 'content-encoding': coding }).end('[1]')
      expect((await afterBeats(target, handler, { raw: true })).res.json).toEqual([1])
    })
  })
