// Holds the pages on options, exports and adapters against the built package.
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { Deadline, parseDuration, promiseWithTimeout } from 'curfew'
import { createFetch, fetchWithTimeout, limitOutgoing } from 'curfew/client'
import { timeout } from 'curfew/express'
import { TimeoutModule } from 'curfew/nest'
import { configureServer, createAdvisor, currentDeadline, drain, explainTimeouts, parseOptions } from 'curfew/node'
import { instrument } from 'curfew/otel'
import { withTimeouts } from 'curfew/sql/pg'
import express from 'express'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from './listen.ts'

const at = (path) => new URL(`../${path}`, import.meta.url)
const read = (path) => readFileSync(at(path), 'utf8')

const reference = read('docs/reference/options.md') + read('docs/reference/api.md') + read('docs/internals/adapters.md')

/** Each table, with the heading above it. A row maps its columns' names to its cells. */
const tables = reference
  .replaceAll('`', '')
  .split(/^#+ /m)
  .flatMap((section) =>
    (section.match(/(^\|.*\n)+/gm) ?? []).map((table) => {
      const cellsOf = (line) => line.split(/\s*(?<!\\)\|\s*/).slice(1, -1)
      const [columns, , ...lines] = table.trim().split('\n').map(cellsOf)
      const rows = lines.map((cells) => Object.fromEntries(columns.map((column, i) => [column, cells[i]])))
      return { heading: section.split('\n')[0], of: columns[0], rows }
    }),
  )

const rowsOf = (heading, of) => tables.flatMap((each) => (each.heading === heading && each.of === of ? each.rows : []))
const headingsOf = (of) => [...new Set(tables.filter((each) => each.of === of).map((each) => each.heading))].sort()

/** The names that a module's declarations export, of types and of values. */
function declaredBy(path) {
  const text = read(path)
  if (text.startsWith('export * from')) return declaredBy(path.replace(/ts$/, 'cts'))
  const single = text.matchAll(/^export (?:(default)|(?:declare )?(?:function|const|class|interface|type) (\w+))/gm)
  const lists = [...text.matchAll(/^export (?:type )?\{(.*?)\}/gms)].flatMap(([, list]) => list.split(','))
  return [
    ...[...single].map((match) => match[1] ?? match[2]),
    ...lists.flatMap((each) => /\w+$/.exec(each.trim()) ?? []),
  ]
}

const entries = Object.entries(JSON.parse(read('package.json')).exports)
  .filter(([, files]) => files.import)
  .map(([path, files]) => [path.replace('.', 'curfew'), files.import])

test('it has a section for each entry point, and for no other', () => {
  const sections = [...reference.matchAll(/^#+ `(curfew[^`]*)`$/gm)].map(([, name]) => name)
  expect(sections.sort()).toEqual(entries.map(([name]) => name).sort())
})

test.each(entries)('it lists what %s exports', async (name, file) => {
  // That one needs a CAP server around it, so its built file is read instead.
  if (name === 'curfew/cap') expect(read(file)).not.toMatch(/^export (?!\{\s*\})/m)
  const loaded = name === 'curfew/cap' ? {} : await import(name)
  const values = Object.keys(loaded).filter((key) => key !== 'module.exports')
  const types = [...new Set(declaredBy(file.replace(/js$/, 'd.ts')))].filter((key) => !values.includes(key))
  const headings = /(node|web)\/adapter/.test(name) ? [name, 'On both kinds of server'] : [name]
  const listed = (of) => headings.flatMap((each) => rowsOf(each, of)).flatMap((row) => row[of].split(', '))
  expect({ values: listed('export').sort(), types: listed('type').sort() }).toEqual({
    values: values.sort(),
    types: types.sort(),
  })
})

const within = (key) => (options) => parseOptions({ [key]: options })

/** What takes the options that stand under each heading. */
const takers = {
  'Request options': parseOptions,
  stream: within('stream'),
  upload: within('upload'),
  heartbeat: within('heartbeat'),
  shed: within('shed'),
  diagnose: within('diagnose'),
  Deadline: (options) => new Deadline(1, options),
  promiseWithTimeout: (options) => promiseWithTimeout(() => {}, 1, options),
  drain: (options) => drain(createServer(), options),
  configureServer: (options) => configureServer(createServer(), options),
  explainTimeouts: (options) => explainTimeouts(createServer(), options),
  createAdvisor,
  'advisor.limits': (options) => {
    const advisor = createAdvisor()
    advisor.close()
    advisor.limits(options)
  },
  forRootAsync: (options) => TimeoutModule.forRootAsync(options),
  'Call options': createFetch,
  limitOutgoing,
  'Pool options': (options) => withTimeouts(new pg.Pool(), options),
  instrument,
}

test('every table of options is checked, and gives a type and a default for each', () => {
  expect(headingsOf('option')).toEqual(Object.keys(takers).sort())
  const rows = tables.flatMap((each) => (each.of === 'option' ? each.rows : []))
  expect(rows.filter((row) => !row.type || !row.default)).toEqual([])
})

test.each(Object.entries(takers))('under %s it lists the keys that are accepted', async (heading, take) => {
  const { message } = await (async () => take({ unknown: 1 }))().catch((error) => error)
  const accepted = /unknown key "unknown".* Accepted: (.*)\.$/.exec(message)[1].split(', ')
  const listed = rowsOf(heading, 'option').map((row) => row.option)
  expect(listed.sort()).toEqual(accepted.sort())
})

test('it lists the code of every warning', () => {
  const built = readdirSync(at('dist'), { recursive: true }).filter((name) => name.endsWith('.js'))
  const codes = new Set(built.flatMap((name) => read(`dist/${name}`).match(/CURFEW_[A-Z_]+/g) ?? []))
  const listed = rowsOf('Warnings', 'code').map((row) => row.code)
  expect(listed.sort()).toEqual([...codes].sort())
})

// Defaults, where they can be seen.

/** Expects the default cells under `heading` to say what was `seen`. A duration is compared in milliseconds. */
function expectDefaults(heading, seen) {
  const meaning = (cell) => (/^\d+ s$/.test(cell) ? String(parseDuration(cell)) : cell.replaceAll("'", ''))
  const written = Object.fromEntries(rowsOf(heading, 'option').map((row) => [row.option, meaning(row.default)]))
  for (const [option, value] of Object.entries(seen)) expect(written[option], option).toBe(String(value ?? 'none'))
}

const toWholeSeconds = (ms) => Math.ceil(ms / 1000) * 1000

async function serve(listener) {
  const server = createServer(listener)
  onTestFinished(() => server.close().closeAllConnections())
  return { server, url: await listen(server) }
}

test('the defaults of a request', async () => {
  const seen = {}
  const route = ({ deadline }) => {
    Object.assign(seen, { timeout: toWholeSeconds(deadline.remaining()), ambient: currentDeadline() === deadline })
    deadline.onAbort((reason) => Object.assign(seen, { enforce: true, diagnose: reason.diagnosis !== undefined }))
    deadline.reset(0)
  }
  const { status, headers } = await fetch((await serve(express().use(timeout(), route))).url)
  expectDefaults('Request options', { ...seen, status, retryAfter: headers.get('retry-after') })
  expectDefaults('heartbeat', parseOptions({ heartbeat: true }).heartbeat)
  expectDefaults('diagnose', parseOptions({ diagnose: {} }).diagnose)
  expectDefaults('shed', { key: parseOptions({ shed: {} }).shed.key })
})

test('the default limit of a call', async () => {
  parseOptions({ ambient: false }) // or the call warns that it has no deadline
  const { url } = await serve((req, res) => res.end(req.headers['x-budget']))
  const budget = await (await fetchWithTimeout(url, { budgetHeader: 'x-budget' })).json()
  expectDefaults('Call options', { timeout: Math.ceil(budget / 5000) * 5000 })
})

test('the defaults of a shutdown', async () => {
  const route = (req, res) => {
    void drain(server)
    res.json(req.deadline.remaining())
  }
  const { server, url } = await serve(express().use(timeout(), route))
  expectDefaults('drain', { grace: toWholeSeconds(await (await fetch(url)).json()) })
})

test('the defaults of the advisor', async () => {
  const advisor = createAdvisor()
  onTestFinished(advisor.close)
  const { url } = await serve(express().get('/', timeout(), (_req, res) => void setTimeout(() => res.end(), 10)))
  while (advisor.report()[0]?.suggested === undefined) await (await fetch(url)).text()
  const [{ samples, suggested, p99 }] = advisor.report()
  expectDefaults('createAdvisor', { minSamples: samples, factor: Math.round(suggested / p99) })
})
