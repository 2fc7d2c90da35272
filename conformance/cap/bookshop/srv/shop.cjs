const cds = require('@sap/cds')
const { shield } = require('curfew/node')

const { INSERT, SELECT, UPDATE } = cds.ql

module.exports = async (service) => {
  const partner = await cds.connect.to('Partner')
  const take = (ID) => UPDATE('Shop.Books', ID).with({ stock: { '-=': 1 } })

  // The test says when a request's time is up, so that nothing depends on the speed of the machine.
  const running = new Set()
  service.before('*', ({ deadline }) => void running.add(deadline))
  process.on('message', () => {
    for (const deadline of running) deadline.reset(1)
    running.clear()
  })
  process.channel.unref()

  service.on('order', async ({ data, deadline }) => {
    await take(data.book).then(null, (error) => {
      console.warn('The reason has SQL:', 'query' in deadline.reason)
      throw error
    })
    return (await SELECT.one.from('Shop.Books', data.book)).stock
  })
  service.on('ship', async ({ data }) => {
    await take(data.book)
    await partner.post('/ship', data)
    await INSERT.into('Shop.Payments').entries({ ID: data.book })
  })
  service.on('pay', ({ data }) =>
    shield(async () => {
      await partner.post('/charge', data)
      await INSERT.into('Shop.Payments').entries({ ID: data.book })
    }),
  )
  service.on('buy', async ({ data }) => {
    await SELECT.one.from('Shop.Books', data.book)
    await shield(async () => {
      await partner.post('/charge', data)
      await INSERT.into('Shop.Payments').entries({ ID: data.book })
      await cds.tx(() => take(data.book))
    })
  })
  service.on('audit', ({ data }) =>
    shield((deadline) => {
      running.clear()
      running.add(deadline)
      return take(data.book)
    }, '1h'),
  )
}
