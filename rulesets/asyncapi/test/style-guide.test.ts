import { check, COMMAND, ROOT } from '@asynclint/testing';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';

const folder = join(ROOT, 'examples/address-style-guide');
const document = readFileSync(join(folder, 'asyncapi.yaml'), 'utf8');
const ruleset = join(folder, '.asynclintrc.yaml');

const COMMAND_ADDRESS = 'ferries.booking.1.command.booking.cancel';
const EVENT_ADDRESS = 'ferries.booking.1.event.booking.cancel.succeeded';
const TRAIT = "      traits:\n        - $ref: '#/components/messageTraits/envelope'\n";

describe('the address style guide', () => {
  it('passes its own document', async () => {
    expect(await check(document, { ruleset })).toEqual([]);
  });

  it('passes the examples of its rules', () => {
    const [node, script] = COMMAND;
    const { status, stdout, stderr } = spawnSync(node, [script, 'test'], { cwd: folder, encoding: 'utf8' });
    expect(status, stdout + stderr).toBe(0);
  });

  it.each([
    [EVENT_ADDRESS, 'ferries.booking.1.event.booking.cancelled'],
    [EVENT_ADDRESS, 'ferries.booking.12.event.booking.car-deck.place.release.queued'],
    [COMMAND_ADDRESS, 'null'],
  ])('accepts %s as %s', async (old, changed) => {
    expect(await check(document.replace(old, changed), { ruleset })).toEqual([]);
  });

  it.each([
    [COMMAND_ADDRESS, 'booking.1.command.booking.cancel', 'channel-address-pattern'],
    [COMMAND_ADDRESS, 'ferries.booking.v1.command.booking.cancel', 'channel-address-pattern'],
    [COMMAND_ADDRESS, 'ferries.booking.1.query.booking.cancel', 'channel-address-pattern'],
    [COMMAND_ADDRESS, 'ferries.booking.1.command.cancel', 'channel-address-pattern'],
    [COMMAND_ADDRESS, 'ferries.booking.1.command.Booking.cancel', 'channel-address-pattern'],
    [COMMAND_ADDRESS, `${COMMAND_ADDRESS}.queued`, 'address-status-on-events'],
    [EVENT_ADDRESS, 'ferries.booking.1.event.booking.done', 'address-status-position'],
    [EVENT_ADDRESS, `${EVENT_ADDRESS}.done`, 'address-status-position'],
    [EVENT_ADDRESS, 'ferries.booking.1.event.booking.cancel.error', 'address-status-word'],
    ['name: CancelBookingCommand', 'name: CancelBooking', 'command-name-suffix'],
    ['name: BookingCancelled', 'name: BookingCancelledCommand', 'event-name-suffix'],
    ['name: BookingCancelled', 'name: bookingCancelled', 'message-name-casing'],
    ['announceCancellation:', 'announce_cancellation:', 'key-casing'],
    ['[messageId, correlationId, source, sentAt]', '[messageId, correlationId]', 'message-envelope'],
  ])('rejects %s as %s, once and on that line', async (old, changed, code) => {
    const line = document.slice(0, document.indexOf(old)).split('\n').length;
    expect(await check(document.replace(old, changed), { ruleset })).toMatchObject([{ code, line }]);
  });

  it('rejects a message without the envelope', async () => {
    const findings = await check(document.replace(TRAIT, ''), { ruleset });
    expect(findings.map(({ code }) => code)).toEqual(['message-correlation-id', 'message-envelope']);
  });
});
