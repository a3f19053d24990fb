export default {
  // Keeps `next build` from asking the network for a newer Next.js.
  experimental: { agentUpgrade: false },
};
