import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { freePort } from '../support/free-port.ts'

/** A folder that a server can use after it has dropped root, and its removal. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'curfew-'))
  chmodSync(folder, 0o777)
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) }
}

function listens(port) {
  const socket = connect(port, '127.0.0.1')
  return once(socket, 'connect').then(
    () => Boolean(socket.destroy()),
    () => false,
  )
}

/** Starts a server, waits until it listens on `port`, and returns its stop. */
export async function daemon(command, args, port, options = {}) {
  const child = spawn(command, args, { stdio: 'ignore', ...options })
  await once(child, 'spawn')
  while (!(await listens(port))) {
    if (child.exitCode !== null || child.signalCode !== null) throw new Error(`${command} ended before it listened`)
    await sleep(10)
  }
  // On SIGTERM, PostgreSQL waits for connections that are still closing.
  return () => child.kill('SIGTERM') && once(child, 'exit')
}

/** How to run a database's programs in `folder`. Debian keeps them off the PATH, and they refuse to run as root. */
function asServer(folder) {
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : []
  const folders = [...versions.map((version) => `/usr/lib/postgresql/${version}/bin`), process.env.PATH, '/usr/sbin']
  return { env: { PATH: folders.join(':') }, cwd: folder, ...(process.getuid?.() === 0 && { uid: 65534, gid: 65534 }) }
}

/** Writes `key.pem` and `cert.pem` for localhost, and returns the certificate. */
function certify(options) {
  const args =
    'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=localhost -addext subjectAltName=DNS:localhost'
  execFileSync('openssl', args.split(' '), { ...options, stdio: 'ignore' })
  return readFileSync(join(options.cwd, 'cert.pem'), 'utf8')
}

/** Starts an empty PostgreSQL. It may refuse connections for a moment more. The user `guarded` needs a password. */
export async function startPostgres() {
  const { folder, remove } = scratch()
  const port = await freePort()
  const options = asServer(folder)
  execFileSync('initdb', ['-D', 'data', '-U', 'test', '-A', 'trust', '--no-sync'], options)
  const rules = [
    'hostssl all guarded 127.0.0.1/32 scram-sha-256',
    'host all test 127.0.0.1/32 trust',
    'local all test trust',
  ]
  writeFileSync(join(folder, 'data/pg_hba.conf'), rules.join('\n'))
  const ca = certify(options)
  const settings = ['fsync=off', 'ssl=on', `ssl_cert_file=${folder}/cert.pem`, `ssl_key_file=${folder}/key.pem`]
  const args = ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', folder, ...settings.flatMap((each) => ['-c', each])]
  const stop = await daemon('postgres', args, port, options)
  const config = { host: '127.0.0.1', port, user: 'test', database: 'postgres' }
  return { config, ca, socket: { host: folder }, stop: () => stop().then(remove) }
}

/** Starts PgBouncer in transaction mode, in front of the PostgreSQL at `target`. */
export async function startPgBouncer(target) {
  const { folder, remove } = scratch()
  const port = await freePort()
  const options = asServer(folder)
  const ca = certify(options)
  const settings = `[databases]
postgres = host=${target.host} port=${target.port} user=test
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir = ${folder}
auth_type = any
pool_mode = transaction
client_tls_sslmode = allow
client_tls_key_file = key.pem
client_tls_cert_file = cert.pem
`
  writeFileSync(join(folder, 'pgbouncer.ini'), settings)
  const stop = await daemon('pgbouncer', ['pgbouncer.ini'], port, options)
  return { config: { ...target, port }, ca, socket: { host: folder }, stop: () => stop().then(remove) }
}

/** Starts a MariaDB with an empty database. Its users, `test` and `rotating`, cannot kill each other's statements. */
export async function startMariaDb() {
  const { folder, remove } = scratch()
  const port = await freePort()
  const options = asServer(folder)
  const shared = ['--no-defaults', `--datadir=${folder}/data`, `--tmpdir=${folder}`, '--innodb-log-file-size=8M']
  execFileSync('mariadb-install-db', [...shared, '--skip-test-db'], { ...options, stdio: 'ignore' })
  const ca = certify(options)
  const setUp = [
    'CREATE DATABASE test',
    "CREATE USER test, rotating IDENTIFIED BY 'old'",
    'GRANT ALL ON test.* TO test, rotating',
  ]
  writeFileSync(join(folder, 'init.sql'), setUp.map((statement) => `${statement};\n`).join(''))
  const socketPath = join(folder, 'socket')
  const args = [
    ...shared,
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    `--socket=${socketPath}`,
    `--init-file=${folder}/init.sql`,
    `--ssl-cert=${folder}/cert.pem`,
    `--ssl-key=${folder}/key.pem`,
    '--innodb-flush-log-at-trx-commit=0',
  ]
  const stop = await daemon('mariadbd', args, port, options)
  const config = { host: '127.0.0.1', port, user: 'test', database: 'test' }
  return { config, ca, socket: { socketPath }, stop: () => stop().then(remove) }
}

/** Starts an empty Redis. */
export async function startRedis() {
  const port = await freePort()
  const stop = await daemon('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], port)
  return { config: { host: '127.0.0.1', port }, stop }
}

/** Starts an empty MongoDB: the `mongod` on the PATH, or the one that MONGOD names. `more` are further arguments. */
export async function startMongo(...more) {
  const { folder, remove } = scratch()
  const port = await freePort()
  const args = ['--bind_ip', '127.0.0.1', '--port', port, '--dbpath', folder, '--nounixsocket', ...more]
  const stop = await daemon(process.env.MONGOD ?? 'mongod', args, port)
  return { config: { host: '127.0.0.1', port }, stop: () => stop().then(remove) }
}

/** The Chromium on the PATH, or the one that CHROMIUM names. */
export function launchChromium() {
  const found = process.env.PATH.split(':')
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync)
  const executablePath = process.env.CHROMIUM ?? found
  if (!executablePath) throw new Error('These tests need chromium on the PATH, or its path in CHROMIUM')
  return chromium.launch({
    executablePath,
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  })
}
