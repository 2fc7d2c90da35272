type Cause = { name?: unknown; code?: unknown; cause?: unknown; driverError?: unknown; meta?: Prisma }
type Prisma = { driverAdapterError?: unknown } | undefined

/** `error` and each `cause` behind it, for which TypeORM and Prisma have names of their own. A cycle is followed once. */
export function causesOf(error: unknown): Cause[] {
  const chain: Cause[] = []
  for (
    let link = error as Cause;
    Object(link) === link && !chain.includes(link);
    link = (link.cause ?? link.driverError ?? link.meta?.driverAdapterError) as Cause
  ) {
    chain.push(link)
  }
  return chain
}
