import { fetchWithTimeout } from 'curfew/client'
import { currentDeadline, shield } from 'curfew/node'

let loading: Promise<unknown> | undefined

export function rates(url: string): Promise<unknown> {
  loading ??= shield(async () => (await fetchWithTimeout(url)).json(), '10s').finally(() => {
    loading = undefined
  })
  return currentDeadline()?.race(loading) ?? loading
}
