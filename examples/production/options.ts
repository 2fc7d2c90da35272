/** The options of the production set-ups in this folder. The recipes are tested with them too. */
export const PRODUCTION = {
  timeout: '5s',
  ambient: 'reads',
  cancelOnDisconnect: 'reads',
  upload: { idle: '30s' },
  stream: { idle: '1m' },
  diagnose: true,
  shed: true,
} as const
