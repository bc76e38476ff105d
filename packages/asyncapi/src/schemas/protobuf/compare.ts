import type { Earlier } from '../comparison/incompatibility.js';
import type { Goal, Solver } from '../comparison/solver.js';
import type { ProtobufSource } from './sources.js';
import { canonicalFormOf } from './wire/canonical.js';
import { rootsOf, type WireMessage } from './wire/model.js';
import { WireRules } from './wire/rules.js';

/** Whether two Protobuf schemas describe the same messages. Of one that cannot be parsed, only the text is known. */
export function isSameProtobuf(a: ProtobufSource, b: ProtobufSource): boolean {
  if (a.schema === b.schema) return true;
  if (rootsOf(a).size === 0 || rootsOf(b).size === 0) return a.text === b.text;
  return canonicalFormOf(a) === canonicalFormOf(b);
}

/** Where a schema may stand for several messages, those of one name are compared. */
function pairRoots(writer: ProtobufSource, reader: ProtobufSource): [WireMessage, WireMessage][] {
  const [sent, wanted] = [rootsOf(writer), rootsOf(reader)];
  const isOnly = sent.size === 1 && wanted.size === 1;
  return [...sent].flatMap(([name, root]) => {
    const [other] = isOnly ? wanted.values() : [wanted.get(name)];
    return other ? [[root, other]] : [];
  });
}

/** The goal that the reader decodes what the writer encodes. There is none unless the message of each is known. */
export function protobufGoal(
  solver: Solver,
  writer: ProtobufSource,
  reader: ProtobufSource,
  earlier: Earlier | undefined,
): Goal | undefined {
  const rules = new WireRules(solver, earlier);
  const goals = pairRoots(writer, reader).map((pair) => rules.goalFor(...pair));
  return goals.length > 0 ? solver.question((goal) => goals.forEach((each) => goal.require(each))) : undefined;
}
