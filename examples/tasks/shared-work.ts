import { fetchWithTimeout } from 'curfew/client'
import { currentDeadline, runWithDeadline } from 'curfew/node'

let loading: Promise<unknown> | undefined

export function rates(url: string): Promise<unknown> {
  loading ??= runWithDeadline(undefined, () => fetchWithTimeout(url, { timeout: '10s' }))
    .then((response) => response.json())
    .finally(() => {
      loading = undefined
    })
  return currentDeadline()?.race(loading) ?? loading
}
