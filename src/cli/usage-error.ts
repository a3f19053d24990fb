/** Something is wrong with the call, a definition or a file. The command prints the message and exits 2. */
export class UsageError extends Error {}
