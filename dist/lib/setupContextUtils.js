const require_generateRules = require("./generateRules.js");
Object.defineProperty(exports, "default", {
	enumerable: true,
	get: function() {
		return require_generateRules.require_setupContextUtils();
	}
});
