import type { Profile, Site } from '../../core/rule.ts';
import type { Cleaning } from '../cleaning.ts';
import type { Draft } from '../drafts.ts';
import type { FilterChain } from '../filter-steps.ts';
import type { FieldNode } from '../plan.ts';
import type { Settings } from '../settings.ts';
import type { RuleUse, Use } from '../uses.ts';

/** All that is known of a field before its node is made. Each stage's part of the node is made from this. */
export interface Field {
  readonly draft: Draft;
  readonly settings: Settings;
  readonly rules: readonly RuleUse[];
  readonly profile: Profile;
  readonly isSecret: boolean;
  readonly isBranch: boolean;
  /** The finished nodes of its children and its `*`. */
  readonly members: readonly FieldNode[];
  readonly unknown: Settings['unknown'];
  readonly cleaning: Cleaning;
  readonly filters: FilterChain;
  siteOf(use: Use): Site;
}
