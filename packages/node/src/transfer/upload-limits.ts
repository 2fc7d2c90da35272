import type { Feature, Settings } from '@curfew/exchange'
import type { Host } from '../request/host.ts'
import { UploadWatch } from './upload-watch.ts'

/** The `upload` option. */
export class UploadLimits implements Feature {
  readonly #host: Host

  constructor(host: Host) {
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
    const isLimited = UploadWatch.limit(req, res, upload, machine.expire.bind(machine), machine.bodyEnded.bind(machine))
    machine.holdForBody(isLimited)
  }
}
