// The build puts this loader in the place of `@fastify/busboy`, which requires Node's streams: see load-library.cjs.
exports.Dicer = require('@fastify/busboy').Dicer;
