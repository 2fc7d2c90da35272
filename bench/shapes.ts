import { skewed } from '../conformance/support/skewed.ts'

const any = (count) => Math.floor(Math.random() * count)

function routes(count, prefix = 'r', cost = 1) {
  const pick = skewed(count)
  return () => ({ path: `/${prefix}${pick(Math.random)}/${any(100_000)}`, cost })
}

const slugs = (count) => () => ({ path: `/p/shoe-${any(count)}`, cost: 1 })
const [fast, slow] = [routes(30), routes(10, 'slow', 8)]

/** The shapes of an API. Each `pick` gives a request's path, and its cost against an ordinary one's. */
export const SHAPES = {
  '1 route': { pick: routes(1) },
  '10 routes': { pick: routes(10) },
  '40 routes': { pick: routes(40) },
  '200 routes': { pick: routes(200) },
  '50 slugs': { pick: slugs(50) },
  '5,000 slugs': { pick: slugs(5000) },
  '30 fast and 10 slow routes': { pick: () => (Math.random() < 0.1 ? slow() : fast()), meanCost: 1.7 },
}
