import { readPath } from '../core/paths.ts';
import { booleanOf, type Fields, isContainer, isRecord, keysOf, member } from '../core/values.ts';
import { type Complaint, plainComplaint } from '../messages/issue.ts';
import { planChosen } from '../plan/forms.ts';
import { type FieldNode, memberNode, type Plan } from '../plan/plan.ts';
import { withFlatKeys } from './flat-keys.ts';
import { type Entries, isFormData, nestEntries } from './form-data.ts';
import type { Run } from './run.ts';

const NOT_AN_OBJECT = plainComplaint('object');
const NOT_A_LIST = plainComplaint('array');
const TOO_DEEP = plainComplaint('too_deep');

function adaptMembers(node: FieldNode, value: unknown, partial: boolean): unknown {
  const container = value === undefined && node.read.makesGroup ? {} : value;
  if (!isContainer(container)) return value;
  const adapt = (child: FieldNode | undefined, key: string | number): void => {
    const adapted = child?.read.isNeeded ? adaptToForm(child, member(container, key), partial) : undefined;
    if (adapted !== undefined) (container as Fields)[key] = adapted;
  };
  const isGroup = isRecord(container);
  if (isGroup) node.children.forEach(adapt);
  if (!isGroup || node.each?.read.isNeeded) {
    for (const key of keysOf(container))
      if (!isGroup || !node.children.has(key as string)) adapt(memberNode(node, key), key);
  }
  return value === undefined && keysOf(container).length === 0 ? undefined : container;
}

function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) return value.includes('') ? value.filter((each) => each !== '') : value;
  return isRecord(value) ? Object.fromEntries(Object.entries(value).filter(([, each]) => each !== '')) : value;
}

/** Allows, in place, for what a browser cannot say: that one value is a list, or that a box is not ticked. */
export function adaptToForm(node: FieldNode, value: unknown, partial: boolean): unknown {
  const { box, makesList, dropsBlanks, form, isNeeded } = node.read;
  if (!isNeeded) return value;
  if (form !== undefined) {
    const plan = value === undefined ? undefined : planChosen(form, value);
    return plan === undefined ? value : adaptUnderPrefix(plan, value, partial);
  }
  if (box !== undefined) {
    if (value === undefined) return !partial && box === 'optional' ? false : undefined;
    const isRepeated = Array.isArray(value) && value.every((each) => each === '' || booleanOf(each) !== undefined);
    return isRepeated ? (value.find(booleanOf) ?? value[0]) : value;
  }
  const listed = makesList && value !== undefined && !isContainer(value) ? (value === '' ? [] : [value]) : value;
  const chosen = dropsBlanks ? withoutBlanks(listed) : listed;
  return node.isBranch && (node.children.size > 0 || node.each?.read.isNeeded)
    ? adaptMembers(node, chosen, partial)
    : chosen;
}

/** The same for the value of an inner form, whose fields may be under a prefix. */
export function adaptUnderPrefix({ root, prefix }: Plan, value: unknown, partial: boolean): unknown {
  const adapted = adaptToForm(root, readPath(value, prefix), partial);
  return prefix.length === 0 ? adapted : value;
}

/** Whether an object has each nested field in its place, so that no flat key need be looked for. */
function lacksNothing({ prefix, nestedPaths }: Plan, input: Fields): boolean {
  for (const path of nestedPaths) if (readPath(input, path) === undefined) return false;
  return prefix.length === 0;
}

/** Gives the fields of a form body, or undefined to leave it to the reference reader. */
export type ReadPost = (entries: Entries, partial: boolean) => Fields | undefined;

/** The read stage: any input becomes the form's fields. */
export class Reader {
  shortcut: ReadPost | undefined;

  constructor(private readonly plan: Plan) {}

  /** The input's fields, or undefined, with an issue, if it has none. */
  read(input: unknown, run: Run): Fields | undefined {
    const { plan } = this;
    if (isRecord(input)) {
      return lacksNothing(plan, input) ? input : this.#underPrefix(withFlatKeys(plan, input), run);
    }
    if (!isFormData(input)) return this.#unlessMisfit(input, run);

    const { limits, faithful } = plan.settings;
    const partial = run.options.partial === true;
    run.isPost = true;
    const quickly = this.shortcut?.(input, partial);
    if (quickly !== undefined) return quickly;
    const fields = this.#underPrefix(nestEntries(input, { maxDepth: limits.depth, asPhp: faithful }), run);
    return fields && (adaptToForm(plan.root, fields, partial) as Fields);
  }

  #underPrefix(whole: Fields | undefined, run: Run): Fields | undefined {
    const { prefix } = this.plan;
    if (whole === undefined) return refuse(TOO_DEEP, undefined, run);
    return prefix.length === 0 ? whole : this.#unlessMisfit(readPath(whole, prefix) ?? {}, run);
  }

  #unlessMisfit(found: unknown, run: Run): Fields | undefined {
    const { settings, root } = this.plan;
    const takesList = settings.takesList || (!settings.strict && root.each !== undefined);
    if (isRecord(found) || (Array.isArray(found) && takesList)) return found as Fields;
    return refuse(settings.takesList ? NOT_A_LIST : NOT_AN_OBJECT, found, run);
  }
}

function refuse(complaint: Complaint, value: unknown, run: Run): undefined {
  run.report(complaint, undefined, run.plan.root.path ?? [], value);
}
