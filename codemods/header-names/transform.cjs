const { jscodeshiftTransform } = require("@swift-codemods/runner");

module.exports = jscodeshiftTransform(require("./dist/index.mjs").default);
