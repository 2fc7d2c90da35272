// Runs a slow query, and one that waits for it, under OpenTelemetry's instrumentation, and prints the spans: node traced.cjs pg|mysql2 CONFIG SQL
const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node')
const { PgInstrumentation } = require('@opentelemetry/instrumentation-pg')
const { MySQL2Instrumentation } = require('@opentelemetry/instrumentation-mysql2')

const exporter = new InMemorySpanExporter()
let open = 0
const counting = { onStart: () => open++, onEnd: () => open-- }
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter), counting] })
provider.register()
for (const Each of [PgInstrumentation, MySQL2Instrumentation]) new Each().setTracerProvider(provider)

async function main(driver, config, slow) {
  const { withTimeouts } = require(`../../dist/sql/${driver}.cjs`)
  const pool =
    driver === 'pg'
      ? new (require('pg').Pool)({ ...config, max: 1 })
      : require('mysql2')
          .createPool({ ...config, connectionLimit: 1 })
          .promise()
  await pool.query('SELECT 1')
  withTimeouts(pool, { timeout: 300 })
  await Promise.allSettled([pool.query(slow), pool.query('SELECT 3')])
  await pool.query('SELECT 2')
  await pool.end()
  const spans = exporter
    .getFinishedSpans()
    .map(({ attributes, status }) => [attributes['db.query.text'], status.message])
  const queries = spans.filter(([sql]) => sql?.startsWith('SELECT') && sql !== 'SELECT 3')
  console.log(JSON.stringify({ messages: queries.map(([, message]) => message), open }))
}

main(process.argv[2], JSON.parse(process.argv[3]), process.argv[4])
