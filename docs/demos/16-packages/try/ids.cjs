let last = 0;

exports.nextId = () => ++last;
