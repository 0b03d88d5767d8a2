const require_libesm = require("./libesm.js");
// src/report/patch.ts
function renderPatch({ path, before, after }) {
	const quoted = (side) => /["\\\t\n]/.test(path) ? JSON.stringify(`${side}/${path}`) : `${side}/${path}`;
	const header = `diff --git ${quoted("a")} ${quoted("b")}\n--- ${quoted("a")}\t\n+++ ${quoted("b")}\t\n`;
	const { hunks } = require_libesm.structuredPatch("", "", before.toString("latin1"), after.toString("latin1"), "", "", { context: 3 });
	const range = (start, length) => `${length === 0 ? start - 1 : start},${length}`;
	const body = hunks.flatMap((hunk) => [`@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`, ...hunk.lines]);
	return Buffer.concat([Buffer.from(header), Buffer.from(`${body.join("\n")}\n`, "latin1")]);
}
exports.renderPatch = renderPatch;
