import { Processor, WorkerHost } from '@nestjs/bullmq'
import { Inject, Injectable } from '@nestjs/common'
import { Cron } from '@nestjs/schedule'
import type { Job } from 'bullmq'
import { RequestTimeout } from 'curfew/nest'
import pg from 'pg'

@Injectable()
export class Tasks {
  @Inject(pg.Pool) pool!: pg.Pool

  @Cron('0 3 * * *', { name: 'report' })
  @RequestTimeout('5m')
  async rebuildReport() {
    await this.pool.query('REFRESH MATERIALIZED VIEW report')
  }
}

@Processor('reports')
export class Reports extends WorkerHost {
  @Inject(pg.Pool) pool!: pg.Pool

  @RequestTimeout<[Job]>({ timeout: (job) => job.data.limit ?? '5m' })
  async process(_job: Job) {
    await this.pool.query('REFRESH MATERIALIZED VIEW report')
  }
}
