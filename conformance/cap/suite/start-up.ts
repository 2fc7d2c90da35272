import cds from '@sap/cds'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'

const serve = async (source) => cds.serve('Trial').from(cds.compile(source)).in(express())

export function startUp() {
  test.each([
    ["@curfew.timeout: 'soon' service Trial {}", 'invalid @curfew.timeout on service Trial: "soon". Accepted: mill'],
    ['service Trial { @curfew.timeout: 0 action go(); }', 'on action Trial.go: 0. Accepted: a duration above zero'],
    ['service Trial { @curfew.timeout function f() returns String; }', 'on function Trial.f: true'],
    [
      'service Trial { entity E { key ID: UUID } actions { @curfew.timeout: #long action go(); } }',
      'on action Trial.E:go: {"#":"long"}',
    ],
    ["service Trial {} @curfew.timeout: '-1s' entity Unserved { key ID: UUID }", 'on entity Unserved: "-1s"'],
    [
      "@curfew.timout: '1s' service Trial {}",
      'unknown annotation @curfew.timout on service Trial. Accepted: @curfew.t',
    ],
    ["@curfew: '1s' service Trial {}", 'unknown annotation @curfew on service Trial'],
    ["@Curfew.Timeout: '1s' service Trial {}", 'unknown annotation @Curfew.Timeout on service Trial'],
    ['@curfew: { status: 504 } service Trial {}', 'unknown annotation @curfew.status on service Trial'],
    ["service Trial { entity E { @curfew.timeout: '1s' key ID: UUID } }", 'has no effect on element Trial.E:ID'],
    ["service Trial { action go(@curfew.timeout: '1s' a: String); }", 'has no effect on parameter Trial.go:a'],
    ["service Trial { @curfew.timeout: '1s' event Done {} }", 'has no effect on event Trial.Done'],
  ])('%s is refused', (source, message) => expect(serve(source)).rejects.toThrow(message))

  test('what only inherits an annotation is accepted', async () => {
    const service = await serve(`
      @curfew.timeout: '1m' aspect Slow {}
      @curfewish service Trial {
        entity E : Slow { key ID: UUID; other: Association to E }
        type Wider : E { more: String }
        event Changed : projection on E;
        event Added : E { more: String }
        type Id : E:ID;
        action go(one: E, several: many E) returns E;
      }`)
    expect(service.entities.E['@curfew.timeout']).toBe('1m')
  })

  test.each(['8.9.9', '11.0.0', '100.0.0'])('CAP %s is refused when the plugin loads', async (version) => {
    const real = cds.version
    onTestFinished(() => void Object.assign(cds, { version: real }))
    cds.version = version
    vi.resetModules()
    await expect(import('@curfew/cap')).rejects.toThrow(`@sap/cds ${version} is not supported. Use @sap/cds 9 or 10.`)
  })

  test('a second copy of the plugin does nothing', async () => {
    const before = [...cds.middlewares.before]
    vi.resetModules()
    await import('@curfew/cap')
    expect(cds.middlewares.before).toEqual(before)
  })
}
