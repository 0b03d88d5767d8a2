let node_fs = require("node:fs");
let node_path = require("node:path");
const require_assets = require("./assets.js");
// src/snapshot/installed.ts
function installedReader(root) {
	return (path) => {
		if (!root || !path.split("/").includes("node_modules")) return void 0;
		try {
			if (!(0, node_fs.existsSync)((0, node_path.join)(root, path))) return void 0;
			const file = (0, node_fs.realpathSync)((0, node_path.join)(root, path));
			const stats = (0, node_fs.statSync)(file);
			if (!file.startsWith(root + node_path.sep) || !stats.isFile() || stats.size > require_assets.LIMITS.parsedBytes) return void 0;
			return require_assets.decode((0, node_fs.readFileSync)(file));
		} catch {
			return;
		}
	};
}
Object.defineProperty(exports, "installedReader", {
	enumerable: true,
	get: function() {
		return installedReader;
	}
});
