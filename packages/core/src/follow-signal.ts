type Follower = (reason: unknown) => void

const followers = new WeakMap<AbortSignal, Set<Follower>>()

function notify(this: AbortSignal): void {
  for (const follower of followers.get(this) ?? []) follower(this.reason)
}

/** Calls `follower` when `signal` aborts, and returns the unsubscribe. All followers share one listener. */
export function followSignal(signal: AbortSignal, follower: Follower): () => void {
  const set = followers.get(signal) ?? new Set()
  if (set.size === 0) {
    followers.set(signal, set)
    signal.addEventListener('abort', notify)
  }
  set.add(follower)
  return () => {
    if (set.delete(follower) && set.size === 0) signal.removeEventListener('abort', notify)
  }
}
