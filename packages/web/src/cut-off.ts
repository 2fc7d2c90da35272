import { runWithDeadline } from '@curfew/context'
import { closeSource } from '@curfew/core/internal'
import { isResponse, withAnswerHeaders } from './answer.ts'
import type { StatusError } from './contract.ts'
import type { WebHost } from './host.ts'
import { dropUpload } from './node-server.ts'

/** How long the app's error handlers have to give the timeout response. */
const PATIENCE = 1000

/** The timeout response: that of the app's error handlers, or else the default one. Never rejects. */
export async function timeoutResponse(host: WebHost, reason: StatusError): Promise<Response> {
  // Not at once: a handler that reads `deadline.aborted` brings about the expiry from inside its own stack.
  await undefined
  let own: unknown
  try {
    own = await runWithDeadline(undefined, () => askApp(host, reason))
  } catch (error) {
    host.report(error)
  }
  const closes = host.tryTo(() => dropUpload(host.node, reason)) ?? false
  try {
    if (isResponse(own)) return withAnswerHeaders(own, reason, host.machine.settings, closes)
  } catch (error) {
    // This happens to a response that the app keeps and gives each time, since its body has been read.
    host.report(error)
  }
  return withAnswerHeaders(host.defaultResponse(), reason, host.machine.settings, closes)
}

async function askApp(host: WebHost, reason: StatusError): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined
  try {
    const result = host.adapter.answer(reason)
    if (result === undefined || isResponse(result)) return result
    const answering = Promise.resolve(result).catch((error) => host.report(error))
    const giveUp = (): undefined => void answering.then((late) => closeSource(late, reason))
    return await Promise.race([
      answering,
      new Promise((resolve) => (timer = setTimeout(() => resolve(giveUp()), PATIENCE))),
    ])
  } finally {
    clearTimeout(timer)
  }
}
