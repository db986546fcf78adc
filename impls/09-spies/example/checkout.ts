export interface Bank {
  charge(cents: number): Promise<string>;
}

/** Tries the card twice at most, and then tells the customer. */
export async function checkOut(
  cents: number,
  bank: Bank,
  notify: (text: string) => void,
): Promise<void> {
  const receipt = await bank.charge(cents).catch((error: Error) => {
    console.warn(`trying again: ${error.message}`);
    return bank.charge(cents);
  });
  notify(`Paid. Your receipt is ${receipt}.`);
}
