import type { TimeoutError } from '@curfew/core'
import type { Feature, Settings } from '@curfew/exchange'
import { isBodyPending } from '../connection/connection.ts'
import type { NodeHost } from '../request/host.ts'
import { RehearsedUpload } from './rehearsed-upload.ts'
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
    // Without limits of the request's own, what passes is the server's, which is never rehearsed.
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
