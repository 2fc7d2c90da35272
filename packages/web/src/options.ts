import type { Duration, TimeoutError } from '@curfew/core'
import { invalid } from '@curfew/core/internal'
import {
  listedSettings,
  parseOptions as parseShared,
  type Settings,
  type Options as Shared,
  toleratesWhitespace,
} from '@curfew/exchange'

/** The options of every adapter. `Subject` is what the handler gets first: the request, or Hono's context. */
export interface Options<Subject = Request> extends Omit<Shared<[Subject]>, 'onTimeout' | 'routes'> {
  /** Limits or options by method and route pattern, such as `'GET /orders/:id'`. A route's own options still win. */
  routes?: Readonly<Record<string, Duration | false | Omit<Options<Subject>, 'routes'>>> | false | undefined
  /** Gives the timeout response. If it gives none within a second, Curfew sends the default one. */
  onTimeout?:
    | ((subject: Subject, error: TimeoutError) => Response | undefined | PromiseLike<Response | undefined>)
    | false
    | undefined
}

/** A limit, `false` for none, or the options. */
export type OptionsInput<Subject = Request> = Duration | false | Options<Subject>

/** Checks options as on Node, and also throws for what a fetch-style server cannot do. `second` is the argument after them. */
export function parseOptions<Subject>(input?: OptionsInput<Subject>, second?: unknown): Settings {
  const settings = parseShared<[Subject]>(input, second)
  for (const each of [settings, ...listedSettings(settings)]) checkHeartbeat(each)
  return settings
}

function checkHeartbeat({ heartbeat }: Settings): void {
  if (heartbeat && heartbeat.mode !== 'auto' && heartbeat.mode !== 'whitespace') {
    const why = "'auto' or 'whitespace'. The other modes need Node's own response, and a fetch-style server has none"
    throw invalid('heartbeat.mode', heartbeat.mode, why)
  }
  if (heartbeat && !toleratesWhitespace(heartbeat.contentType)) {
    const why = 'JSON or HTML. A fetch-style server sends spaces as heartbeats, which would corrupt other types'
    throw invalid('heartbeat.contentType', heartbeat.contentType, why)
  }
}
