import { withTimeouts } from '@curfew/client/axios'
import axios026 from 'axios0.26'
import axios027 from 'axios0.27'
import axios10 from 'axios1.0'
import axios17 from 'axios1.7'
import { expect, test } from 'vitest'
import { axiosDifferential, commonCalls, recentCalls } from './axios-differential.ts'
import { axiosConformance, axiosLimits } from './axios-suite.ts'
import { upstream } from './upstream.ts'

axiosConformance('axios 0.27', axios027, { collects: false })
axiosLimits('axios 0.27', axios027)
axiosDifferential('axios 0.27', axios027, commonCalls(axios027))

// Plain axios 1.0 can neither use a proxy nor send an error's config again.
const brokenIn10 = /^a proxy|^an error’s config/
const calls10 = Object.entries(commonCalls(axios10)).filter(([title]) => !brokenIn10.test(title))
axiosDifferential('axios 1.0', axios10, Object.fromEntries(calls10))

test('axios 1.0 is limited', async () => {
  const api = withTimeouts(axios10.create({ proxy: false }), { timeout: 50 })
  await expect(api(`${(await upstream()).url}/dripping`)).rejects.toMatchObject({ timeout: 50, isAxiosError: true })
})

axiosLimits('axios 1.7', axios17)
axiosDifferential('axios 1.7', axios17, { ...commonCalls(axios17), ...recentCalls(axios17) })

test('axios 0.26 is refused', () => {
  for (const client of [axios026, axios026.create()]) expect(() => withTimeouts(client)).toThrow('Use axios 0.27 or')
})
