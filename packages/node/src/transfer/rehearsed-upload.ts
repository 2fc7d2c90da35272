import { TimeoutError } from '@curfew/core'
import { BodyProgress } from '@curfew/core/internal'
import type { TransferSettings } from '@curfew/exchange'
import { streamOf } from '../connection/connection.ts'
import type { NodeHost } from '../request/host.ts'

/** The `upload` option with `enforce: false`. It leaves the server's own limit in force, and touches no connection. */
export class RehearsedUpload {
  readonly #host: NodeHost
  readonly #progress: BodyProgress

  constructor(host: NodeHost) {
    this.#host = host
    this.#progress = new BodyProgress(streamOf(host.req) ?? host.req, () => {
      this.limit(false)
      host.machine.bodyEnded()
    })
  }

  limit(limits: TransferSettings | false): void {
    const { machine } = this.#host
    const { idle = Infinity, total = Infinity } = limits || {}
    this.#progress.limitIdle(idle, () => machine.expire(new TimeoutError(idle, { phase: 'upload.idle' })))
    machine.setEnd('upload.total', total)
  }
}
