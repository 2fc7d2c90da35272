import { once } from 'node:events'
import http from 'node:http'
import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { parse, urlToHttpOptions } from 'node:url'
import { request } from '@curfew/client'
import { differential } from './differential.ts'

async function view(value) {
  if (value instanceof Error) return { name: value.name, code: value.code }
  if (!(value instanceof http.IncomingMessage)) return value
  return { status: value.statusCode, message: value.statusMessage, headers: value.rawHeaders, text: await text(value) }
}

/** Calls `request` with the arguments that `make` gives for the URL and the callback. */
const sending = (make, body) => (request, url) =>
  new Promise((resolve, reject) =>
    request(...make(url, resolve))
      .on('error', reject)
      .end(body),
  )
const withOptions = (options, body) => sending((url, done) => [url, options, done], body)

/** `request` has no defaults, so the header is asked for in whichever argument holds the options. */
function withBudget(...args) {
  const isOptions = (arg) => typeof arg === 'object' && arg !== null && !(arg instanceof URL)
  return request(...args.map((arg) => (isOptions(arg) ? { ...arg, budgetHeader: 'x-budget' } : arg)))
}

export const requestDifferential = () =>
  differential(
    'request',
    { plain: () => http.request, wrapped: [() => request, () => withBudget], view },
    {
      'a string': sending((url, done) => [`${url}/?a=1`, done]),
      'a URL with a password': sending((url, done) => [new URL(url.replace('//', '//me:p%40ss@')), done]),
      'options alone': sending((url, done) => [{ host: '127.0.0.1', port: new URL(url).port, path: '/a' }, done]),
      'the result of url.parse': sending((url, done) => [parse(`${url}/a?b=1`), done]),
      'the result of urlToHttpOptions': sending((url, done) => [urlToHttpOptions(new URL(url)), done]),
      'undefined options': withOptions(undefined),
      'null options': withOptions(null),
      'options that override the URL': sending((url, done) => [
        url.replace('http:', 'https:'),
        { protocol: 'http:', path: '/missing', auth: 'a:b' },
        done,
      ]),
      'a body': withOptions({ method: 'POST', headers: { 'X-Zed': ['1', '2'] } }, 'hi'),
      'headers as a flat list': withOptions({ headers: ['Host', 'mine', 'A', '1', 'A', '2'] }),
      'headers as pairs': withOptions({ headers: Object.entries({ Host: 'mine', A: '1' }) }),
      'no agent': withOptions({ agent: false }),
      createConnection: withOptions({ createConnection: ({ port, host }) => connect(port, host) }),
      HEAD: withOptions({ method: 'HEAD' }),
      'a piped body, and no callback': async (request, url) =>
        (await once(Readable.from(['a', 'b']).pipe(request(url, { method: 'PUT' })), 'response'))[0],
      'no one who wants the response': (request, url) => once(request(`${url}/large`).end(), 'close'),
      '100 Continue': async (request, url) => {
        const req = request(url, { method: 'POST', headers: { expect: '100-continue' } })
        await once(req, 'continue')
        return (await once(req.end('hi'), 'response'))[0]
      },
      'an upgrade': async (request, url) => {
        const req = request(url, { headers: { connection: 'upgrade', upgrade: 'test' } })
        const [response, socket] = await once(req.end(), 'upgrade')
        return [response.statusCode, await text(socket)]
      },
      'the order of events': async (request, url) => {
        const [req, events] = [request(url, (response) => response.resume()), []]
        for (const event of ['socket', 'finish', 'response', 'close']) req.on(event, () => events.push(event))
        await once(req.end(), 'close')
        return events
      },
      'fails on a reset': withOptions({ path: '/reset' }),
      'fails on an aborted signal': withOptions({ signal: AbortSignal.abort() }),
      'fails on a bad URL': (request) => request('/nowhere'),
      'fails on another protocol': (request) => request('ftp://127.0.0.1/'),
      'fails on a bad header': withOptions({ headers: { 'a b': '1' } }),
    },
  )
