import { readBudget } from '@curfew/core/internal'
import type { Feature, State } from './feature.ts'
import type { HttpRequest } from './http-request.ts'
import type { Settings } from './options/settings.ts'

/** The `budgetHeader` option: the caller's own limit on how long the response may take to begin. */
export class Budget implements Feature {
  readonly #request: HttpRequest

  constructor(request: HttpRequest) {
    this.#request = request
  }

  static isWanted(settings: Settings): boolean {
    return Boolean(settings.budgetHeader)
  }

  onOptions(): void {
    const { machine } = this.#request
    const name = machine.settings.budgetHeader
    machine.setEnd('budget', name ? readBudget(name, this.#request.header(name)) : Infinity)
  }

  onState(state: State): void {
    if (state === 'responding') this.#request.machine.setEnd('budget', Infinity)
  }
}
