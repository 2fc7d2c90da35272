import { withTimeouts } from 'curfew/sql/sequelize'
import { Sequelize } from 'sequelize'

export const connect = (url: string) => withTimeouts(new Sequelize(url, { logging: false }), { timeout: '10s' })
