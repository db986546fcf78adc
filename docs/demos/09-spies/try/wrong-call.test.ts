import { expect, test, vi } from "runlet";

test("sends the reminder", () => {
  const send = vi.fn().mockName("send");
  send("desk@example.com", { subject: "Copy" });
  send("shop@example.com", { subject: "Remnider" });
  expect(send).toHaveBeenCalledWith("shop@example.com", { subject: "Reminder" });
});
