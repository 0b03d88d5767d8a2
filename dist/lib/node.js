// node_modules/util-deprecate/node.js
var require_node = require("./rolldown-runtime.js").__commonJSMin(((exports, module) => {
	module.exports = require("util").deprecate;
}));
Object.defineProperty(exports, "require_node", {
	enumerable: true,
	get: function() {
		return require_node;
	}
});
