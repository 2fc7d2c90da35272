// Generates the client that the Prisma example and its tests import.
import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'

// `generate` does not use the schema engine, and naming any program as that keeps it from being downloaded.
const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }
const cwd = resolve(import.meta.dirname, '../examples')
execFileSync(process.execPath, ['node_modules/prisma/build/index.js', 'generate'], { cwd, env })
