import { withTimeouts } from 'curfew/sql/mysql2'
import mysql from 'mysql2'
import { DataSource } from 'typeorm'

const driver = { ...mysql, createPool: (options: mysql.PoolOptions) => withTimeouts(mysql.createPool(options)) }

export const connect = (url: string) => new DataSource({ type: 'mysql', url, driver }).initialize()
