/** The folders of the only packages that may use Node's modules and types. */
export const NODE_ADAPTERS = ['express', 'fastify', 'nestjs'];
