import cds, { type Request } from '@sap/cds'
import { errorFor } from './error-for.ts'
import { scopeOf } from './scope-of.ts'

/** CAP rewrites an error that is given to `req.warn()` and its like as it does one that is thrown. See `errorFor`. */
export function copySharedMessages(): void {
  const { prototype } = cds.Request
  for (const name of ['notify', 'info', 'warn'] as const) {
    const add = prototype[name]
    prototype[name] = function (this: Request, ...args) {
      const at = typeof args[0] === 'number' ? 1 : 0
      // An array is the text of a tagged template.
      const scope = typeof args[at] === 'object' && !Array.isArray(args[at]) && cds.context && scopeOf(this)
      if (scope) args[at] = errorFor({}, scope, args[at])
      return add.apply(this, args)
    }
  }
}
