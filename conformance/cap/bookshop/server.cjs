require('curfew/cap')
const cds = require('@sap/cds')

cds.on('bootstrap', (app) => {
  const listen = app.listen.bind(app)
  app.listen = () => listen(0, '127.0.0.1')
})
// CAP adds its signal listeners after this event.
cds.on('listening', ({ server }) => setImmediate(() => process.send(server.address().port)))
