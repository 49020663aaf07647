import { expect, test, vi } from "vitest";
import { rehearse } from "../../web/workers/rehearsal.ts";

test("the rehearsal runs without a refusal, and gives way to real work", async () => {
  const idle = vi.fn(() => true);
  await rehearse(idle);
  expect(idle).toHaveBeenCalledTimes(2);
  const busy = vi.fn(() => false);
  await rehearse(busy);
  expect(busy).toHaveBeenCalledTimes(1);
});
