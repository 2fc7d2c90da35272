import { handlers } from '../../../routes.js'

const serve = async (request, context) => handlers[(await context.params).name](request, context)

export { serve as GET, serve as POST, serve as PUT }
