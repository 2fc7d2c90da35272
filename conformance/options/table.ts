import { OPTION_NAMES } from '@curfew/exchange'
import { describe, expect, test } from 'vitest'
import { listen } from '../support/listen.ts'
import { recordErrors, recordLines, recordWarnings } from '../support/record.ts'
import { LONG, sleep } from '../support/wait.ts'
import { BRIEF, listed, PATH, ROWS } from './rows.ts'

/** The options of an app, of its router and of its route. Curfew is not mounted where they are undefined. */
export interface Layers {
  app?: object
  router?: object
  route?: object
}

export interface Framework {
  name: string
  /** The ways of giving an option that this framework does not have. */
  lacks?: RegExp
  /** It has no error handlers, so `forward: true` must throw. */
  isPlain?: boolean
  /** The default of `forward`. */
  forwards?: boolean
  /** The ways in which it takes `drain`. Any other must throw. */
  drainsBy?: string[]
  /** The content type of a request's body. */
  bodyType?: string
  /** Responds with the text "from onTimeout". */
  onTimeout(...args): unknown
  /**
   * Gives a server or a request listener. Its route reads the body, and sends the stream that `handle` resolves with,
   * or else some JSON. Its error handler responds with the text "from the error handler".
   */
  build(layers: Layers, handle: (deadline) => Promise<unknown>): unknown
}

/** Each lays the options `given` over those `below`. Both lie over the app's `base`. */
const WAYS: Record<string, (base, below, given) => Layers> = {
  'the app': (base, _below, given) => ({ app: { ...base, ...given } }),
  'a router': (base, below, given) => ({ app: { ...base, ...below }, router: given }),
  'a route': (base, below, given) => ({ app: { ...base, ...below }, route: given }),
  'a route alone': (base, _below, given) => ({ route: { ...base, ...given } }),
  'a route, over a router': (base, below, given) => ({ app: base, router: below, route: given }),
  'a route, over an entry': (base, below, given) => ({ app: { ...base, routes: listed(below) }, route: given }),
  'an entry': (base, below, given) => ({ app: { ...base, ...below, routes: listed(given) } }),
  'an entry, over a router': (base, below, given) => ({ app: { ...base, routes: listed(given) }, router: below }),
  'an entry of a router': (base, below, given) => ({ app: { ...base, ...below }, router: { routes: listed(given) } }),
  'an entry of a route': (base, below, given) => ({ app: { ...base, ...below }, route: { routes: listed(given) } }),
}

/** The error that the app must refuse to start with, if any. */
function refusalOf(framework: Framework, layers: Layers): RegExp | undefined {
  const options = Object.values(layers)
  const entries = options.flatMap(({ routes }) => Object.values(routes || {}))
  if (entries.some((entry) => entry.routes !== undefined)) return /options without `routes`/
  if (framework.isPlain && [...options, ...entries].some(({ forward }) => forward)) return /forward.*use onTimeout/
  return undefined
}

/** Says whether the option of `row` is on in an app that is given what `layersFor` makes of its value. */
async function observe(framework: Framework, row, layersFor, shouldBeOn: boolean) {
  const app = { onTimeout: framework.onTimeout, bodyType: framework.bodyType ?? 'text/plain' }
  const layers = layersFor({ ...row.beside, [row.name]: typeof row.on === 'function' ? row.on(app) : row.on })
  const build = async () => framework.build(layers, async (deadline) => app.handler(deadline))
  const refusal = refusalOf(framework, layers)
  if (refusal) {
    await expect(build()).rejects.toThrow(refusal)
    return shouldBeOn
  }
  Object.assign(app, await listen(await build()))
  app.call = (handler, request) => Object.assign(app, { handler }).start(PATH, request)
  // An option that is on ends the wait by itself.
  const pause = () => sleep(shouldBeOn ? 5000 : BRIEF * 3, undefined, { ref: false })
  return row.isOn(app, pause)
}

/** Gives each option in each way that `framework` has. It must take effect, or keep the app from starting. */
export function optionTable(framework: Framework) {
  describe(framework.name, () => {
    test('every option has a row', () => {
      expect(new Set(ROWS.map(({ name }) => name))).toEqual(new Set(OPTION_NAMES))
    })

    describe.each(Object.keys(WAYS).filter((way) => !framework.lacks?.test(way)))('given to %s', (way) => {
      for (const row of ROWS) {
        const [base, off] = [{ timeout: LONG, ...row.beside }, { [row.name]: row.off }]
        const title = `${row.name}: ${JSON.stringify(row.on)?.slice(0, 45) ?? 'a function'}`
        const cases = [
          ['is turned on', true, (on) => WAYS[way](base, {}, on)],
          ['is turned on where it was off', true, (on) => WAYS[way](base, off, on)],
          ['is turned off where it was on', false, (on) => WAYS[way](base, on, off)],
        ]
        if (way === 'a route, over an entry') {
          const isDefault = row.name === 'forward' && framework.forwards === true
          cases.push(['is taken back by routes: false', isDefault, (on) => WAYS[way](base, on, { routes: false })])
        }
        test.each(cases)(`${title} %s`, async (_name, shouldBeOn, layersFor) => {
          for (const record of [recordErrors, recordLines, recordWarnings]) record()
          expect(await observe(framework, row, layersFor, shouldBeOn)).toBe(shouldBeOn)
        })
      }

      if (framework.drainsBy?.includes(way)) return
      test('drain throws', async () => {
        const build = async () => framework.build(WAYS[way]({}, {}, { drain: true }), async () => {})
        await expect(build()).rejects.toThrow(/unknown key "drain"/)
      })
    })
  })
}
