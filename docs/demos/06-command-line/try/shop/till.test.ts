throw new Error("the till is not plugged in");
