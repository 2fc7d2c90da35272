// Runs a slow query under OpenTelemetry's instrumentation, and prints the spans: node traced.cjs pg|mysql2 CONFIG SQL
const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node')
const { PgInstrumentation } = require('@opentelemetry/instrumentation-pg')
const { MySQL2Instrumentation } = require('@opentelemetry/instrumentation-mysql2')

const exporter = new InMemorySpanExporter()
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
provider.register()
for (const Each of [PgInstrumentation, MySQL2Instrumentation]) new Each().setTracerProvider(provider)

async function main(driver, config, slow) {
  const { withTimeouts } = require(`../../dist/sql/${driver}.cjs`)
  const pool = driver === 'pg' ? new (require('pg').Pool)(config) : require('mysql2').createPool(config).promise()
  await pool.query('SELECT 1')
  withTimeouts(pool, { timeout: 300 })
  await pool.query(slow).catch(() => {})
  await pool.query('SELECT 2')
  await pool.end()
  const spans = exporter
    .getFinishedSpans()
    .map(({ attributes, status }) => [attributes['db.query.text'], status.message])
  console.log(JSON.stringify(spans.filter(([sql]) => sql?.startsWith('SELECT'))))
}

main(process.argv[2], JSON.parse(process.argv[3]), process.argv[4])
