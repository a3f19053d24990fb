// Each heavy library loads on first use, from a file of its own, so that a bundle takes only those that it needs.
// These files are CommonJS because only `require` is lazy, synchronous and understood by bundlers all at once.

module.exports = function once(load) {
  let library;
  return () => (library ??= load());
};
