const watched = {
  // oxlint-disable-next-line no-thenable
  then(resolve: (value: number) => void) {
    console.log("somebody is waiting");
    resolve(7);
  },
};

console.log(await watched);
