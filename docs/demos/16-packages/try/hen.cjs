exports.name = "hen";
exports.lays = require("./egg.cjs").name;
