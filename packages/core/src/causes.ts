type Cause = { name?: unknown; code?: unknown; cause?: unknown; driverError?: unknown }

/** `error` and each `cause` behind it. TypeORM calls it `driverError`. A cycle is followed once. */
export function causesOf(error: unknown): Cause[] {
  const chain: Cause[] = []
  for (
    let link = error as Cause;
    Object(link) === link && !chain.includes(link);
    link = (link.cause ?? link.driverError) as Cause
  ) {
    chain.push(link)
  }
  return chain
}
