import cds, { type Request } from '@sap/cds'
import { deadlinesOf } from './deadlines-of.ts'
import { errorFor } from './error-for.ts'

/** CAP rewrites an error that is given to `req.warn()` and its like as it does one that is thrown. See `errorFor`. */
export function copySharedMessages(): void {
  const { prototype } = cds.Request
  for (const name of ['notify', 'info', 'warn'] as const) {
    const add = prototype[name]
    prototype[name] = function (this: Request, ...args) {
      const at = typeof args[0] === 'number' ? 1 : 0
      // An array is the text of a tagged template.
      const deadlines = typeof args[at] === 'object' && !Array.isArray(args[at]) && cds.context && deadlinesOf(this)
      if (deadlines) args[at] = errorFor({}, deadlines, args[at])
      return add.apply(this, args)
    }
  }
}
