type Cause = { name?: unknown; code?: unknown; cause?: unknown }

/** `error` and each `cause` behind it. A cycle is followed once. */
export function causesOf(error: unknown): Cause[] {
  const chain: Cause[] = []
  for (let link = error as Cause; Object(link) === link && !chain.includes(link); link = link.cause as Cause) {
    chain.push(link)
  }
  return chain
}
