import type { MysqlQueue } from '../private-members.ts'

/** Takes `item` out of one of the driver's queues. Returns whether it was there. */
export function removeFrom<Item>(queue: MysqlQueue<Item>, item: Item): boolean {
  for (let index = 0; index < queue.length; index++) {
    if (queue.get(index) !== item) continue
    queue.removeOne(index)
    return true
  }
  return false
}
