export class Duration {
  readonly amount: number;
  readonly unit: "hours" | "minutes";

  constructor(amount: number, unit: "hours" | "minutes") {
    this.amount = amount;
    this.unit = unit;
  }

  get minutes(): number {
    return this.unit === "hours" ? this.amount * 60 : this.amount;
  }
}

export interface Booking {
  id: string;
  madeAt: Date;
  room: string;
  guests: Set<{ name: string }>;
  length: Duration;
  note: string | undefined;
}

export function book(
  room: string,
  names: string[],
  hours: number,
  note?: string,
): Booking {
  return {
    id: `booking-${crypto.randomUUID()}`,
    madeAt: new Date(),
    room,
    guests: new Set(names.map((name) => ({ name }))),
    length: new Duration(hours, "hours"),
    note,
  };
}
