import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort } from '../support/free-port.ts'
import { daemon, scratch } from './processes.ts'

const PATH = `/usr/lib/rabbitmq/bin:${process.env.PATH}:/usr/sbin`

export async function startNats() {
  const port = await freePort()
  return {
    config: { port },
    stop: await daemon('nats-server', ['-a', '127.0.0.1', '-p', port], port, { env: { PATH } }),
  }
}

/** With no configuration file, Mosquitto listens on loopback alone. */
export async function startMosquitto() {
  const port = await freePort()
  return { config: { port }, stop: await daemon('mosquitto', ['-p', port], port, { env: { PATH } }) }
}

export async function startRabbitMq() {
  const { folder, remove } = scratch()
  const [port, distribution, mapper] = [await freePort(), await freePort(), await freePort()]
  writeFileSync(join(folder, 'plugins'), '[].')
  const env = {
    PATH,
    HOME: folder,
    ERL_EPMD_PORT: mapper,
    RABBITMQ_NODENAME: 'test@localhost',
    RABBITMQ_NODE_IP_ADDRESS: '127.0.0.1',
    RABBITMQ_NODE_PORT: port,
    RABBITMQ_DIST_PORT: distribution,
    RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS: '-kernel inet_dist_use_interface {127,0,0,1}',
    RABBITMQ_MNESIA_BASE: folder,
    RABBITMQ_LOG_BASE: folder,
    RABBITMQ_ENABLED_PLUGINS_FILE: join(folder, 'plugins'),
  }
  // Erlang would otherwise start a port mapper that outlives the test.
  const stopMapper = await daemon('epmd', ['-address', '127.0.0.1', '-port', mapper], mapper, { env })
  const stop = await daemon('rabbitmq-server', [], port, { env, cwd: folder })
  return { config: { port }, stop: () => stop().then(stopMapper).then(remove) }
}
