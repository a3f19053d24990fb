// Some of the engine's functions are of use only with a pack: no definition that needs them compiles without it.
// A bundler cannot know that, so the compact build leaves each out until the pack's module defines it. Until then a
// function does nothing and gives '', and a method is not there.

/** By pack, then by file under src/: the functions, and the methods as `Class.method`. */
export const DEFERRALS = {
  forms: {
    'messages/phrasebook.ts': ['Phrasebook.including'],
    'pipeline/read.ts': ['adaptUnderPrefix'],
    'pipeline/steps.ts': ['Progress.cleanUnlessTaken', 'Progress.#handOver', 'Progress.#heedSchema'],
    'pipeline/values.ts': ['takeInnerValues'],
    'pipeline/finish.ts': ['finishRun'],
    'plan/filter-steps.ts': ['FilterChain.quietPass'],
    'plan/compile.ts': ['inForm', 'Compilation.#declare', 'Compilation.demands'],
    'plan/demands.ts': ['demandsOfChoice'],
    'plan/derive.ts': ['inheriting', 'snapshot'],
    'plan/drafts.ts': ['refuseRulesBeneath'],
    'plan/forms.ts': ['planChosen'],
    'plan/names.ts': ['LocalNames.addForm', 'LocalNames.form', 'LocalNames.addAlias'],
    'plan/uses.ts': ['UseReader.#schema', 'UseReader.#choice'],
  },
  dialects: {
    'messages/template.ts': ['isWrittenIn', 'inCaseOf', 'placeholdersOf'],
    'php-patterns/delimiters.ts': ['regexEnd'],
    'pipeline/emit.ts': ['isPruned'],
    'pipeline/form-data.ts': ['Level.assign'],
    'plan/checks.ts': ['withFieldParams'],
    'plan/stages/emit.ts': ['pruningOf'],
    'plan/uses.ts': ['UseReader.#explained', 'UseReader.#asCall', 'UseReader.#looksLikeRules'],
    'plan/vocabulary.ts': ['claimedSpelling', 'Vocabulary.resembles', 'Vocabulary.#meantBy'],
  },
  conditions: {
    'pipeline/form-checks.ts': ['runChecks'],
    'pipeline/judge.ts': ['exclude'],
    'pipeline/run.ts': ['Run.#readPastExclusions'],
    'plan/stages/judge.ts': ['withLateExclusions'],
  },
  patterns: { 'php-patterns/delimiters.ts': ['regexEnd'] },
  dates: { 'pipeline/run.ts': ['Run.now'] },
  network: {
    'pipeline/pool.ts': ['Pool.ask'],
    'pipeline/run.ts': ['Run.ask'],
    'pipeline/runner.ts': ['demandServices'],
    'validators/email.ts': ['takesMail'],
  },
  database: {
    'pipeline/pool.ts': ['Pool.ask', 'Pool.shared'],
    'pipeline/run.ts': ['Run.ask', 'Run.shared'],
    'pipeline/runner.ts': ['demandServices'],
  },
  secrets: {
    'pipeline/pool.ts': ['Pool.ask'],
    'pipeline/run.ts': ['Run.ask'],
    'pipeline/runner.ts': ['demandServices'],
  },
  warnings: { 'core/names.ts': ['suggestion'], 'messages/error-bag.ts': ['bagFromJson'] },
  // No pack has this name. These only save time, which a browser with one form to check can spare.
  shortcuts: {
    'dialects/delimited.ts': ['plainRules'],
    'pipeline/clean.ts': ['isAsDeclared'],
    'validators/email.ts': ['isUsualAddress'],
    'validators/types.ts': ['isUsualInteger'],
  },
};
