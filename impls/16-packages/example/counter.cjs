let next = require("./settings.json").firstNumber;

exports.takeNumber = () => next++;
