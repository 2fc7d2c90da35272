import { describe } from 'vitest'
import { setScene } from '../scene.ts'
import { diagnosis } from './diagnosis.ts'
import { differential } from './differential.ts'
import { faults } from './faults.ts'
import { handover } from './handover.ts'
import { poolQueries } from './pool-queries.ts'
import { shed } from './shed.ts'
import { shutdown } from './shutdown.ts'
import { statements } from './statements.ts'
import { storm } from './storm.ts'
import { transactions } from './transactions.ts'
import { unsent } from './unsent.ts'

/** What holds for every driver and server. `stormSize` is the number of statements in the storm, and `more` adds tests. */
export function poolSuite(name, driver, server, stormSize, more = () => {}) {
  describe(name, () => {
    const db = setScene(driver, server)
    for (const part of [
      statements,
      poolQueries,
      transactions,
      faults,
      differential,
      diagnosis,
      unsent,
      handover,
      shed,
      shutdown,
    ])
      part(db)
    more(db)
    storm(db, stormSize)
  })
}
