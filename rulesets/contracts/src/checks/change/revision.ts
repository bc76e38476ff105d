import {
  SchemaComparison,
  entryOf,
  groupBy,
  isBroken,
  isContainer,
  originOf,
  type JsonObject,
  type Settings,
} from '@asynclint/rules';
import { applicationOf, reversed } from '../flows/application.js';
import type { Application, Flow, Message, Operation } from '../flows/flow.js';
import { isFlipped } from './flipped.js';
import { indexOf, matchMessages, type Carried } from './messages.js';
import { contractOf, matchOperations } from './operations.js';

/** An earlier flow and what it has become. */
export interface FlowChange {
  readonly before: Flow;
  readonly after: Flow;
  /** Whether it had an address, and now has another or none. */
  readonly isMoved: boolean;
  /** The present version of each earlier message that has one. */
  readonly messages: ReadonlyMap<Message, Message>;
}

/** Two versions of a document, with their parts matched. */
export class Revision {
  readonly before: Application;
  readonly after: Application;
  /** Whether the two are written from different sides, in which case `before` has been turned round. */
  readonly isFlipped: boolean;
  /** A change between versions is held to a stricter reading than two services: closing an object is one. */
  readonly comparison = new SchemaComparison({ openWriters: true });
  readonly operations: ReadonlyMap<Operation, Operation>;
  readonly flows: FlowChange[] = [];
  /** Operations that are gone, and whose messages no other operation or reply has taken over. */
  readonly removed: Operation[] = [];
  /** The present operations that had a reply and have lost it, with that reply. */
  readonly withoutReply: { operation: Operation; reply: Flow }[] = [];
  readonly #byContract: Map<string, Flow[]>;
  readonly #incomplete: Set<string | undefined>;
  readonly #carried = new Map<string, Carried>();

  constructor(
    before: JsonObject,
    after: JsonObject,
    readonly isDeleted: boolean,
    readonly settings: Settings,
  ) {
    this.before = applicationOf(before, settings.pointOfView);
    this.after = applicationOf(after, settings.pointOfView);
    // The setting describes the present version.
    this.isFlipped = isFlipped(this.before, this.after);
    if (this.isFlipped) this.before = reversed(this.before);
    const flows = this.after.operations.flatMap((operation) =>
      operation.reply ? [operation, operation.reply] : [operation],
    );
    this.#byContract = groupBy(flows, contractOf);
    this.#incomplete = new Set(flows.flatMap((flow) => (flow.isIncomplete ? (contractOf(flow) ?? []) : [])));
    this.operations = isDeleted ? new Map() : matchOperations(this.before, this.after);
    for (const earlier of isDeleted ? [] : this.before.operations) {
      const present = this.operations.get(earlier);
      if (!this.#follow(earlier, present) && !this.#isHidden(earlier)) this.removed.push(earlier);
      if (!present || !earlier.reply || this.#follow(earlier.reply, present.reply)) continue;
      if (!isBroken(present.value.reply) && !originOf(present.value)?.incomplete)
        this.withoutReply.push({ operation: present, reply: earlier.reply });
    }
  }

  /** Whether the major `info.version` went up, which announces breaking changes. */
  get isNewMajor(): boolean {
    const majorOf = ({ root }: Application): number => {
      const version = entryOf(root.info, 'version');
      return isContainer(version) ? NaN : Number(/^\s*v?(\d+)/.exec(String(version))?.[1]);
    };
    return majorOf(this.after) > majorOf(this.before);
  }

  /** Notes what a flow has become, if anything. Without a successor, another flow may carry its messages now. */
  #follow(before: Flow, successor: Flow | undefined): boolean {
    const after = successor ?? this.#heirOf(before);
    if (!after) return false;
    const contract = contractOf(after);
    const carried = contract === undefined ? indexOf([after]) : this.#carriedBy(contract);
    const isChannelHidden = !after.channel && after.value.channel !== undefined;
    const isMoved = contractOf(before) !== undefined && contractOf(before) !== contract && !isChannelHidden;
    this.flows.push({ before, after, isMoved, messages: matchMessages(before, after, carried, this.comparison) });
    return true;
  }

  #heirOf(flow: Flow): Flow | undefined {
    const contract = contractOf(flow);
    if (contract === undefined) return undefined;
    const isCarried = flow.messages.some((message) => this.#carriedBy(contract).find(message).length > 0);
    return isCarried ? this.#byContract.get(contract)?.[0] : undefined;
  }

  #carriedBy(contract: string): Carried {
    let carried = this.#carried.get(contract);
    if (!carried) this.#carried.set(contract, (carried = indexOf(this.#byContract.get(contract) ?? [])));
    return carried;
  }

  /** Whether a fault in the present version may hide the operation, or the messages that would show who has its job. */
  #isHidden(operation: Operation): boolean {
    const { key, channel } = operation;
    if (this.#incomplete.has(contractOf(operation))) return true;
    const { unreadable } = this.after;
    return unreadable === 'all' || [key, channel.pattern].some((id) => id !== undefined && unreadable.has(id));
  }
}
