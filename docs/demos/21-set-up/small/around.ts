type SetUp = () => () => void;

export function around(setUps: SetUp[], runTests: () => void): void {
  const teardowns = setUps.map((setUp) => setUp());
  runTests();
  for (const teardown of teardowns.reverse()) teardown();
}

/** A set-up that only says what it does. */
export function service(name: string): SetUp {
  return () => {
    console.log(`start the ${name}`);
    return () => console.log(`stop the ${name}`);
  };
}
