exports.name = "egg";
exports.laidBy = require("./hen.cjs").name;
