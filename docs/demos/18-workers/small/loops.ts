for (let left = 5; left !== 0; left -= 2);
