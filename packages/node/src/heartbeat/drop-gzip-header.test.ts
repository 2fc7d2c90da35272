import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { crc32, gunzipSync, gzipSync } from 'node:zlib'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { dropGzipHeader } from './drop-gzip-header.ts'

const settings = { seed: 1952, numRuns: 300 }
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined })
const text = optional(fc.uint8Array({ min: 1, maxLength: 300, size: 'max' }))
const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 })
const word = (value) => Buffer.from([value & 0xff, (value >> 8) & 0xff])

const members = fc
  .record({
    body: fc.uint8Array(),
    extra: optional(fc.uint8Array({ maxLength: 600, size: 'max' })),
    name: text,
    comment: text,
    checked: fc.boolean(),
  })
  .map(({ body, extra, name, comment, checked }) => {
    const flags = (checked ? 2 : 0) | (extra ? 4 : 0) | (name ? 8 : 0) | (comment ? 16 : 0)
    const fields = [
      extra && [word(extra.length), extra],
      ...[name, comment].map((field) => field && [field, Buffer.alloc(1)]),
    ]
    const start = Buffer.concat([
      Buffer.from([0x1f, 0x8b, 8, flags, 1, 2, 3, 4, 0, 3]),
      ...fields.flat().filter(Boolean),
    ])
    return {
      body: Buffer.from(body),
      header: checked ? Buffer.concat([start, word(crc32(start))]) : start,
      rest: gzipSync(body).subarray(10),
    }
  })

function drop(bytes, sizes = [1 << 16]) {
  const chunks = []
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length)
    chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]))
  return buffer(Readable.from(chunks).pipe(dropGzipHeader()))
}

test('drops exactly the header, whatever its fields and the chunk boundaries', async () => {
  const property = fc.asyncProperty(members, cuts, async ({ body, header, rest }, sizes) => {
    const whole = Buffer.concat([header, rest])
    // zlib vouches for the generated header.
    expect(gunzipSync(whole)).toEqual(body)
    expect(await drop(whole, sizes)).toEqual(rest)
  })
  await fc.assert(property, settings)
})

test('fails on a stream that ends in or just after its header', async () => {
  const property = fc.asyncProperty(members, cuts, fc.nat(), async ({ header, rest }, sizes, at) => {
    const cut = Buffer.concat([header, rest]).subarray(0, at % (header.length + 10))
    await expect(drop(cut, sizes)).rejects.toThrow('truncated')
  })
  await fc.assert(property, settings)
})

test('fails on a wrong magic number, method or reserved flag', async () => {
  const damage = fc.oneof(
    fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 255 })),
    fc.tuple(fc.constant(3), fc.constantFrom(32, 64, 128)),
  )
  const property = fc.asyncProperty(members, cuts, damage, async ({ header, rest }, sizes, [at, bits]) => {
    const whole = Buffer.concat([header, rest])
    whole[at] ^= bits
    await expect(drop(whole, sizes)).rejects.toThrow(/is not|reserved/)
  })
  await fc.assert(property, settings)
})

test('takes the largest extra field, and refuses a name that never ends', async () => {
  const start = (flags) => Buffer.from([0x1f, 0x8b, 8, flags, 0, 0, 0, 0, 0, 3])
  const rest = gzipSync('').subarray(10)
  expect(await drop(Buffer.concat([start(4), word(0xffff), Buffer.alloc(0xffff), rest]))).toEqual(rest)
  await expect(drop(Buffer.concat([start(8), Buffer.alloc(1 << 20, 'a')]))).rejects.toThrow('longer than 131072 bytes')
})
