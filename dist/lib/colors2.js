const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_colors$2 = require("./colors.js");
// node_modules/tailwindcss3/colors.js
var require_colors = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let colors = require_colors$2.require_colors();
	module.exports = (colors.__esModule ? colors : { default: colors }).default;
}));
Object.defineProperty(exports, "default", {
	enumerable: true,
	get: function() {
		return require_colors();
	}
});
