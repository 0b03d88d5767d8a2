const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_config_full$1 = require("./config.full.js");
// node_modules/tailwindcss3/lib/public/default-theme.js
var require_default_theme = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	Object.defineProperty(exports, "default", {
		enumerable: true,
		get: function() {
			return _default;
		}
	});
	const _cloneDeep = require_config_full$1.require_cloneDeep();
	const _configfull = _interop_require_default(require_config_full$1.require_config_full());
	function _interop_require_default(obj) {
		return obj && obj.__esModule ? obj : { default: obj };
	}
	const _default = (0, _cloneDeep.cloneDeep)(_configfull.default.theme);
}));
// node_modules/tailwindcss3/defaultTheme.js
var require_defaultTheme = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let defaultTheme = require_default_theme();
	module.exports = (defaultTheme.__esModule ? defaultTheme : { default: defaultTheme }).default;
}));
Object.defineProperty(exports, "default", {
	enumerable: true,
	get: function() {
		return require_defaultTheme();
	}
});
