import { Module } from '@nestjs/common'
import { TypeOrmModule } from '@nestjs/typeorm'
import { TimeoutModule } from 'curfew/nest'
import { withTimeouts } from 'curfew/sql/pg'
import pg from 'pg'

class Pool extends pg.Pool {
  constructor(config?: pg.PoolConfig) {
    super(config)
    withTimeouts(this)
  }
}

@Module({
  imports: [
    TimeoutModule.forRoot({ timeout: '5s', ambient: 'reads' }),
    TypeOrmModule.forRoot({ type: 'postgres', driver: { ...pg, Pool } }),
  ],
})
export class AppModule {}
