import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import express from 'express'
import Koa from 'koa'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { freePort } from '../support/free-port.ts'
import { serve } from '../support/target.ts'
import { never, sleep } from '../support/wait.ts'
import { expressTarget } from '../targets/express.ts'
import { fastifyTarget } from '../targets/fastify.ts'
import { koaTarget } from '../targets/koa.ts'
import { nestTarget } from '../targets/nest.ts'
import { node } from '../targets/node.ts'
import { daemon, launchChromium, scratch } from './processes.ts'

const value = { rows: Array.from({ length: 500 }, (_, id) => ({ id, name: `né ${id}` })) }
const json = JSON.stringify(value)
const [appPort, http10, http11] = [await freePort(), await freePort(), await freePort()]
const { folder, remove } = scratch()
let stopNginx = null
let browser = null

beforeAll(async () => {
  const temp = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder}/${name};`,
  )
  const site = (port, version) => `server {
    listen 127.0.0.1:${port};
    location = /page { default_type text/html; return 200 '<p>'; }
    location / { proxy_pass http://127.0.0.1:${appPort}; proxy_read_timeout 3s; proxy_http_version ${version}; }
  }`
  const config = `daemon off; pid ${folder}/pid; events {} http { access_log off; ${temp.join(' ')} ${site(http10, '1.0')} ${site(http11, '1.1')} }`
  writeFileSync(`${folder}/nginx.conf`, config)
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }
  stopNginx = await daemon('nginx', ['-e', `${folder}/log`, '-c', `${folder}/nginx.conf`], http11, { env })
  browser = await launchChromium()
}, 60_000)

afterAll(async () => {
  await Promise.all([stopNginx?.(), browser?.close()])
  remove()
})

/** Each gives `[status, body]` for every URL, or `'broken'`. */
const readers = {
  curl: (urls) =>
    Promise.all(
      urls.map((url) =>
        promisify(execFile)('curl', ['-s', '--noproxy', '*', '--compressed', '-w', '%{http_code}', url]).then(
          ({ stdout }) => [Number(stdout.slice(-3)), stdout.slice(0, -3)],
          () => 'broken',
        ),
      ),
    ),
  fetch: (urls) =>
    Promise.all(
      urls.map((url) =>
        fetch(url)
          .then(async (res) => [res.status, await res.text()])
          .catch(() => 'broken'),
      ),
    ),
  async chromium(urls) {
    const page = await browser.newPage()
    await page.goto(new URL('/page', urls[0]).href)
    return page.evaluate(`(${readers.fetch})(${JSON.stringify(urls)})`).finally(() => page.close())
  },
}

const slow = () => sleep(5000, value)
const heartbeat = { after: 100, every: 100 }
const routes = {
  '/without': slow,
  '/with': { options: { heartbeat }, handler: slow },
  '/spaces': { options: { heartbeat: { ...heartbeat, mode: 'whitespace' } }, handler: slow },
  '/spliced': {
    options: { heartbeat },
    async handler({ set }) {
      await slow()
      set('content-encoding', 'gzip')
      return gzipSync(json)
    },
  },
  '/expires': { options: { timeout: 5000, heartbeat }, handler: never },
  '/expires.csv': { options: { timeout: 5000, heartbeat: { ...heartbeat, contentType: 'text/csv' } }, handler: never },
}

const targets = [
  node(false),
  expressTarget('Express', express),
  fastifyTarget(false),
  koaTarget('Koa', Koa),
  nestTarget('Express'),
  nestTarget('Fastify'),
]

describe.each(targets)('$name behind nginx', (target) => {
  test.each([
    ['HTTP/1.0', 'before', http10],
    ['HTTP/1.1', 'after', http11],
  ])('over %s, with compression %s Curfew', async (_version, neighbours, port) => {
    await serve(target, { port: appPort, neighbours, routes })
    const urls = Object.keys(routes).map((path) => `http://127.0.0.1:${port}${path}`)
    const read = async ([name, reader]) => {
      const [without, beating, spaces, spliced, expires, csv] = await reader(urls)
      expect([without[0], beating, spliced], name).toEqual([504, [200, json], [200, json]])
      expect([JSON.parse(spaces[1]), JSON.parse(expires[1]).error.code, csv], name).toEqual([
        value,
        'ETIMEDOUT',
        'broken',
      ])
    }
    await Promise.all(Object.entries(readers).map(read))
  })
})
