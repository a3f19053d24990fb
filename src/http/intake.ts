import type { IncomingMessage } from 'node:http';
import type { Plan } from '../plan/plan.ts';
import { type BodyLimits, resolveLimits, resolveMemoryLimit, type ServerLimits } from './limits.ts';
import { MemoryShare } from './memory.ts';
import { canSpool, Spool } from './spool.ts';

export interface IntakeOptions {
  readonly limits?: Partial<ServerLimits> | undefined;
  readonly spool: boolean;
  readonly onError: (fault: unknown) => void;
}

/** How one request's body is taken in: how much of it, which parts, and where they are kept until the answer. */
export interface Intake {
  readonly limits: BodyLimits;
  /** Without a form, every part is kept. */
  readonly plan?: Plan;
  readonly memory: MemoryShare;
  readonly spool?: Spool | undefined;
}

/** An intake that must be released once its request is answered. */
export interface HeldIntake extends Intake {
  /** Gives the memory back at once, and removes the files. It may be called twice, and never rejects. */
  release(): Promise<void> | undefined;
}

/** The part of a Node response that tells of its end. */
export interface Outgoing {
  readonly destroyed: boolean;
  readonly writableEnded: boolean;
  once(event: 'close', listener: () => void): unknown;
}

/** Keeps all of a body in memory, for as long as the caller likes. */
export function wholeIntake(limits: BodyLimits): Intake {
  return { limits, memory: new MemoryShare(Number.POSITIVE_INFINITY) };
}

/** Gives the function that makes an intake for each request to a form. Throws if a limit is not valid. */
export function intakesFor(plan: Plan, options: IntakeOptions): () => HeldIntake {
  const limits = resolveLimits(options.limits);
  const spools = options.spool && canSpool();
  const memoryBytes = resolveMemoryLimit(options.limits, spools);
  return () => {
    const memory = new MemoryShare(memoryBytes);
    const spool = spools ? new Spool() : undefined;
    function release(): Promise<void> | undefined {
      memory.giveBack();
      return spool === undefined || spool.isEmpty ? undefined : spool.remove().catch(options.onError);
    }
    return { limits, plan, memory, spool, release };
  };
}

/** Releases an intake when a Node response has been sent, or its client has gone. */
export function releaseOnClose(intake: HeldIntake, request: IncomingMessage, response: Outgoing): void {
  const { socket } = request;
  function release(): void {
    socket.off('close', release);
    void intake.release();
  }
  response.once('close', release);
  // A response that waits its turn on a pipelined connection hears nothing of a hang-up.
  socket.once('close', release);
  if (response.destroyed || socket.destroyed) release();
}
