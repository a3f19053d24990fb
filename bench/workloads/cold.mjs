import { execFileSync } from 'node:child_process';
import { median, report } from '../measure.mjs';

const input = JSON.stringify({ name: ' Ada ', email: 'Ada@Example.com', age: '36', plan: 'team' });

const programs = {
  'gump-ts': `const { defineForm } = await import('../dist/index.js');
    const ok = defineForm({
      filters: { name: 'trim', email: 'trim|lower_case' },
      rules: { name: 'required|between_len,2;60', email: 'required|valid_email', age: 'required|integer|min_numeric,13', plan: 'required|in,free;team' },
    }).run(${input}).ok;`,
  zod: `const { z } = await import('zod');
    const ok = z.object({
      name: z.string().trim().min(2).max(60), email: z.string().trim().toLowerCase().check(z.email()),
      age: z.coerce.number().int().min(13), plan: z.enum(['free', 'team']),
    }).safeParse(${input}).success;`,
};

function nanosecondsOf(program) {
  const timed = `const start = performance.now(); ${program} if (!ok) process.exit(1); console.log((performance.now() - start) * 1e6);`;
  return Number(
    execFileSync(process.execPath, ['--input-type=module', '-e', timed], { cwd: new URL('..', import.meta.url) }),
  );
}

export const workloads = {
  cold() {
    const rounds = Array.from({ length: 15 }, () => Object.values(programs).map(nanosecondsOf));
    const results = Object.keys(programs).map((name, i) => ({
      name,
      time: median(rounds.map((round) => round[i])),
      ratio: median(rounds.map((round) => round[i] / round[0])),
    }));
    report(results, 1);
  },
};
