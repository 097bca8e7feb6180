import { Socket } from "node:net";
import { findServer } from "@switchgear/testbed";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { setUp } from "../../../test/messaging-rig.js";

const rabbitmq = await findServer("rabbitmq");
/** The class and method of `connection.tune-ok`, which the number of channels and frame size follow. */
const tuneOk = Buffer.of(0, 10, 0, 31);

async function frameSizeAgreedFor(url) {
  const write = vi.spyOn(Socket.prototype, "write");
  onTestFinished(() => write.mockRestore());
  await setUp({ url });
  const [frame] = write.mock.calls.find(([data]) => Buffer.isBuffer(data) && data.includes(tuneOk));
  return frame.readUInt32BE(frame.indexOf(tuneOk) + 6);
}

describe.skipIf(rabbitmq.missing)(`a connection to ${rabbitmq.title}`, () => {
  it("asks for frames that RabbitMQ 4 accepts, whatever the driver's default", async () => {
    expect(await frameSizeAgreedFor(rabbitmq.url)).toBeGreaterThanOrEqual(8_192);
  });

  it("keeps the frameMax of its URL", async () => {
    const url = new URL(rabbitmq.url);
    url.searchParams.set("frameMax", "16384");
    expect(await frameSizeAgreedFor(url.href)).toBe(16_384);
  });
});
