import { TimeoutError } from '@curfew/core'
import { BodyProgress } from '@curfew/core/internal'
import type { Feature, Settings, TransferSettings } from '@curfew/exchange'
import { isBodyPending, streamOf } from '../connection/connection.ts'
import type { NodeHost } from '../request/host.ts'
import { UploadWatch } from './upload-watch.ts'

/** The `upload` option. */
export class UploadLimits implements Feature {
  readonly #host: NodeHost
  #rehearsal: RehearsedUpload | undefined

  constructor(host: NodeHost) {
    this.#host = host
  }

  /** `false` too, which takes back the limits that `configureServer` has set. */
  static isWanted(settings: Settings): boolean {
    return settings.upload !== undefined
  }

  onOptions(): void {
    const { machine, req, res } = this.#host
    const { upload = false } = machine.settings
    if (machine.clientLeft) return
    const [enforced, rehearsed] = machine.rehearsing
      ? [false as const, isBodyPending(req) && upload]
      : [upload, false as const]
    // Without limits of the request's own, what passes is the server's, which holds in a dry run too.
    const expire = (error: TimeoutError): void => machine.expire(error, true)
    const isLimited = UploadWatch.limit(req, res, enforced, expire, machine.bodyEnded.bind(machine))
    if (rehearsed) this.#rehearsal ??= new RehearsedUpload(this.#host)
    this.#rehearsal?.limit(rehearsed)
    machine.holdForBody(isLimited || rehearsed !== false)
  }

  onClose(): void {
    this.#rehearsal?.limit(false)
  }
}

/** The `upload` option with `enforce: false`. It leaves the server's own limit in force, and touches no connection. */
class RehearsedUpload {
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
