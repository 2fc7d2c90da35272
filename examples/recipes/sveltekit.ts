import type { Handle } from '@sveltejs/kit/hooks'
import { withTimeout } from 'curfew/web'
import { building } from '$app/env'

const limited = withTimeout((_request, { event, resolve }: Parameters<Handle>[0]) => resolve(event), {
  timeout: '5s',
  ambient: 'reads',
  cancelOnDisconnect: 'reads',
  upload: { idle: '30s' },
})

// Prerendering calls this hook too, and a slow page must not fail the build.
export const handle: Handle = (input) => (building ? input.resolve(input.event) : limited(input.event.request, input))
