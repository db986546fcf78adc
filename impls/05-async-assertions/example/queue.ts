export interface Receipt {
  to: string;
  subject: string;
  attempts: number;
}

/** Sends mail in the background, one message after another. */
export class MailQueue {
  readonly sent: Receipt[] = [];
  #last: Promise<unknown> = Promise.resolve();

  async send(to: string, subject: string): Promise<Receipt> {
    if (!to.includes("@")) throw new TypeError(`not an address: ${to}`);
    const delivery = this.#last.then(async () => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      const receipt = { to, subject, attempts: 1 };
      this.sent.push(receipt);
      return receipt;
    });
    this.#last = delivery;
    return delivery;
  }
}
