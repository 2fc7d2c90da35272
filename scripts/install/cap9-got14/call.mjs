import { withTimeouts } from 'curfew/client/got'
import got from 'got'

await withTimeouts(got, { timeout: 100 })(process.argv[2]).catch(({ message }) => console.log(message))
